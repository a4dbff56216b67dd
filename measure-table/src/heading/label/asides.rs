//! What a heading says beside a column's name and unit, where that may change what a number means.
//!
//! Most asides are harmless, and name a sensor or a place. The others are never applied, since
//! `(x10)` may be what was done to the numbers or what is to be done. They refuse the column.

use measure_core::__private::table::{ColumnUnit, Quoted, facts, read_any_unit};
use measure_core::kind::{Angle, Pressure, SoundLevel, Time};
use measure_core::{AnyQuantity, AnyUnit, Error, ErrorKind, Kind, Parser};

use super::UnitReader;
use super::cuts::asides;
use super::remark::{SCALES, words};
use crate::cell::{self, is_among};
use crate::error;
use crate::heading::names::Fields;

impl Fields {
    /// `unit`, unless an aside may change it: one in or after the brackets of `header`, or a cell of
    /// a `further` header.
    pub(crate) fn confirm<'t>(
        &self,
        field: usize,
        unit: ColumnUnit,
        header: &'t str,
        further: impl Iterator<Item = &'t str>,
    ) -> Result<ColumnUnit, Error> {
        let (info, Some(units)) = (&self.infos[field], self.units(field)) else { return Ok(unit) };
        let own_words = || crate::heading::names_of(info).flat_map(words);
        let objects = |text: &&str| {
            let (text, parser) = (&*cell::narrowed(text), &self.parser);
            let aside = Aside { text, unit: unit.unit, units, parser };
            // A word of the field's own name says nothing new, and nor does a letter among words.
            let is_telling = |word: &&str| {
                !own_words().any(|own| own.eq_ignore_ascii_case(word))
                    && (word.chars().count() > 1 || words(text).count() == 1)
            };
            units.apart(text) != Ok(unit)
                && (aside.has_a_factor()
                    || aside.counts_from_the_air()
                    || words(text).filter(is_telling).any(|word| aside.is_changed_by(word)))
        };
        match asides(header).chain(further).find(objects) {
            Some(text) => {
                Err(error!(Ambiguous, "{} may change the unit `{}`", Quoted(text), unit.unit))
            }
            None => Ok(unit),
        }
    }
}

struct Aside<'a> {
    text: &'a str,
    /// The column's.
    unit: AnyUnit,
    units: UnitReader<'a>,
    parser: &'a Parser<'a>,
}

impl Aside<'_> {
    fn any_unit(&self, text: &str) -> Result<AnyUnit, ErrorKind> {
        read_any_unit(text, self.parser)
    }

    fn has_a_factor(&self) -> bool {
        const ALONE: [&str; 8] = ["k", "1000", "1,000", "1.000", "1000s", "0.1", "0.01", "0.001"];
        let starts =
            self.text.match_indices(parts_tokens).map(|(at, gap)| at + gap.len()).chain([0]);
        let mut tails = starts.map(|start| &self.text[start..]);
        ALONE.contains(&self.text)
            || tails.any(|tail| starts_with_a_scale(tail) || self.starts_with_a_rate(tail))
    }

    /// `/s`, `/month` or `d-1`. In capitals the last would be a tag, as `S-1` is.
    fn starts_with_a_rate(&self, text: &str) -> bool {
        let is_unit = |word| matches!(self.any_unit(word), Ok(_) | Err(ErrorKind::Ambiguous));
        let is_period = |word: &str| {
            !word.contains(char::is_uppercase)
                && self.any_unit(word).is_ok_and(|unit| facts(&unit).dimension == Time::DIMENSION)
        };
        let token = first_token(text);
        text.strip_prefix(['*', '·', '/']).map(first_token).is_some_and(is_unit)
            || token.strip_suffix("-1").or(token.strip_suffix("⁻¹")).is_some_and(is_period)
    }

    fn counts_from_the_air(&self) -> bool {
        let mut pairs = words(self.text).zip(words(self.text).skip(1));
        let air = ["ambient", "atm", "atmosphere", "atmospheric"];
        !facts(&self.unit).is_gauge
            && (facts(&self.unit).is_point || facts(&self.unit).dimension == Pressure::DIMENSION)
            && pairs.any(|(a, b)| is_among(a, &["above", "over", "below"]) && is_among(b, &air))
    }

    fn is_changed_by(&self, word: &str) -> bool {
        let is_scale = |scale: &str| is_among(word, &[scale, scale.trim_end_matches('s')]);
        SCALES.iter().any(|(scale, _)| is_scale(scale))
            || is_among(word, &["per", "mio", "mrd", "tsd"])
            || self.qualifies(word)
            || self.gives_another_reference(word)
    }

    /// As `troy` does an ounce, and `UK` a gallon.
    fn qualifies(&self, word: &str) -> bool {
        if !facts(&self.unit).is_lone {
            return false;
        }
        let name = format!("{:#}", AnyQuantity::new(1.0, self.unit));
        let qualified = format!("{word} {}", words(&name).last().unwrap_or_default());
        let is_another = |other: AnyUnit| facts(&other).is_lone && other != self.unit;
        self.units.apart(&qualified).is_ok_and(|other| is_another(other.unit))
    }

    fn gives_another_reference(&self, word: &str) -> bool {
        let (unit, dimension) = (self.unit, facts(&self.unit).dimension);
        if word.starts_with("dB") {
            !self.units.apart(word).is_ok_and(|other| other.unit == unit)
        } else if dimension == SoundLevel::DIMENSION {
            is_among(word, &["re", "a", "c", "dBA", "dBC", "LAeq", "weighted", "weighting", "wt"])
        } else if facts(&unit).has_decibels {
            facts(&unit).is_point && word == "re"
        } else if dimension == Pressure::DIMENSION {
            let is_marked_unit =
                self.any_unit(word).is_ok_and(|other| facts(&other).dimension == dimension);
            self.is_another_datum(word) || is_marked_unit && self.units.apart(word).is_err()
        } else {
            dimension == Angle::DIMENSION && is_among(self.text, &["S", "W", "south", "west"])
        }
    }

    fn is_another_datum(&self, word: &str) -> bool {
        // A vacuum counts downwards, from the air.
        let others: &[_] = match facts(&self.unit).is_gauge {
            true => &["vacuum", "vac", "absolut", "absolute", "abs", "a"],
            false => &["vacuum", "vac", "rel", "relative", "relativ", "ü", "gauge", "gage", "g"],
        };
        is_among(word, others)
    }
}

fn parts_tokens(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | ',' | ':' | ';')
}

fn first_token(text: &str) -> &str {
    text.split(parts_tokens).find(|token| !token.is_empty()).unwrap_or_default()
}

/// `x10`, `1e3`, `10³`, `'000` or `1/10`.
fn starts_with_a_scale(text: &str) -> bool {
    const TOKENS: [&str; 7] = ["000", "000s", "'000", "'000s", "1/10", "1/100", "1/1000"];
    let number = text.strip_prefix(['x', 'X', '×', '*', '·', '/', '÷', '^']);
    let is_power = |rest: &str| rest.starts_with(['^', '²', '³', '⁶', '⁻']);
    number.or(text.strip_prefix("1e")).is_some_and(cell::starts_with_number)
        || text.strip_prefix("10").is_some_and(is_power)
        || TOKENS.contains(&first_token(text))
}
