//! Recognizes the remarks in a header that cannot be ignored. A remark is any text besides the
//! column's name and unit.
//!
//! Most remarks name a sensor or a place, and are harmless. A statistic, such as `max`, means that
//! the column is not the field's. A remark such as `x10`, `per day` or `gauge` may change what the
//! numbers mean, and makes the column an error. Such a remark is never applied to the numbers,
//! because `(x10)` could be what was done to them or what should be done to them. The caller can
//! settle it by giving the unit.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, facts, read_any_unit};
use measure_core::kind::{Angle, Pressure, SoundLevel, Time};
use measure_core::{AnyQuantity, AnyUnit, Error, ErrorKind, Kind};

use crate::options::{ColumnOptions, names_of};
use crate::sniff::words;
use crate::split::pieces::Piece;
use crate::unit::{self, UnitReader, after_in};
use crate::{cell, error};

/// Returns the text of a remark, without the punctuation that separates it from the rest of the
/// header.
pub(super) fn text_of(piece: &Piece<'_>) -> String {
    let text = piece.text.trim_start_matches("- ").trim_matches([' ', '_', ',', ':', ';']);
    if text.is_empty() { piece.text } else { text }.into()
}

/// Whether `remark` has a word or symbol for a statistic, such as `max` or `σ`. A word does not
/// count if it is also in `name` or in the field's own name.
pub(in crate::sniff) fn is_statistic(remark: &str, name: &str, field: &ColumnOptions) -> bool {
    let is_in_name = |word: &str| {
        cell::words(name)
            .chain(cell::words(field.info.name()))
            .any(|it| it.eq_ignore_ascii_case(word))
    };
    // A longer word with one of these letters is just Greek.
    let is_symbol = |word: &str| word.contains(['σ', 'Δ']) && word.chars().count() <= 2;
    cell::words(remark)
        .any(|word| (words::STATISTICS.contains(word) || is_symbol(word)) && !is_in_name(word))
        // This is the increment sign, which unlike the Greek `Δ` is not a letter.
        || remark.contains('∆')
        // `±` before a number is the sensor's tolerance, and not a column of uncertainties.
        || remark.split('±').skip(1).any(|after| !cell::starts_with_number(after))
}

/// Whether `header` starts with a minus sign that may negate a numeric field. The sign is accepted
/// if the caller chose the column by number, or if the expected name has the sign too.
pub(in crate::sniff) fn may_be_negated(header: &str, field: &ColumnOptions) -> bool {
    let starts_with_minus =
        |text: &str| text.trim_start_matches(['#', ' ', '(']).starts_with(['-', '−', '–', '－']);
    let is_accepted =
        || field.given_index().is_some() || field.headers().into_iter().any(starts_with_minus);
    starts_with_minus(header) && field.info.is_numeric() && !is_accepted()
}

/// Returns an error for the first of `remarks` that may change what a number in `unit` means.
pub(in crate::sniff) fn check_remarks(
    unit: ColumnUnit,
    remarks: &[&str],
    field: &ColumnOptions,
    reader: UnitReader<'_>,
) -> Result<(), Error> {
    let name_words = || names_of(field.info).flat_map(cell::words);
    let may_change = |text: &&str| {
        let text = &*cell::half_width_text(text);
        let remark = HeaderRemark { text, unit: unit.unit, reader };
        // Ignore a word of the field's own name, and a single letter among other words.
        let is_significant = |word: &&str| {
            !name_words().any(|it| it.eq_ignore_ascii_case(word))
                && (word.chars().count() > 1 || cell::words(text).count() == 1)
        };
        // A remark that only repeats the unit is harmless. One with `±` may mean that the column
        // holds the tolerance itself, unless the caller chose the column.
        reader.parse_standalone(text) != Ok(unit)
            && (remark.has_scale_or_rate()
                || remark.is_relative_to_ambient()
                || text.contains('±') && field.given_column.is_none()
                || cell::words(text)
                    .filter(is_significant)
                    .any(|word| remark.word_changes_unit(word)))
    };
    remarks.iter().copied().find(may_change).map_or(Ok(()), |text| {
        let (remark, unit) = (Quoted(text), unit::to_text(unit));
        Err(error!(
            Ambiguous,
            "{remark} may mean that the numbers are not simply in `{unit}`: remove it \
             if they are"
        ))
    })
}

/// One remark, with what is needed to judge whether it affects the column's unit.
struct HeaderRemark<'a> {
    text: &'a str,
    /// The unit of the column.
    unit: AnyUnit,
    reader: UnitReader<'a>,
}

impl HeaderRemark<'_> {
    /// Parses `text` as a unit of any kind.
    fn any_unit(&self, text: &str) -> Result<AnyUnit, ErrorKind> {
        read_any_unit(text, self.reader.parser)
    }

    /// Whether the remark has a scale, such as `x10`, or a rate, such as `/s`.
    fn has_scale_or_rate(&self) -> bool {
        let starts =
            self.text.match_indices(is_token_separator).map(|(at, gap)| at + gap.len()).chain([0]);
        // The text from each token on, since a scale or a rate may follow other words.
        let mut tails = starts.map(|start| &self.text[start..]);
        is_a_scale(self.text)
            || tails.any(|tail| starts_with_a_scale(tail) || self.starts_with_a_rate(tail))
    }

    /// Whether `text` starts with a rate such as `/s`, `/month` or `d-1`. The last form must be
    /// lowercase, because `S-1` is more likely a sensor's name.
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

    /// Whether the remark is like `above ambient`, and the unit has a zero of its own that this
    /// would replace, as an absolute pressure, a temperature and a level in dBm do.
    fn is_relative_to_ambient(&self) -> bool {
        let mut pairs = cell::words(self.text).zip(cell::words(self.text).skip(1));
        !facts(&self.unit).is_gauge
            && (facts(&self.unit).is_point || facts(&self.unit).dimension == Pressure::DIMENSION)
            && pairs.any(|(a, b)| words::RELATIONS.contains(a) && words::AMBIENT.contains(b))
    }

    /// Whether `word`, one word of the remark, may change the size or the zero of the unit.
    fn word_changes_unit(&self, word: &str) -> bool {
        words::SCALES_AND_RATES.contains(word.strip_suffix(['s', 'S']).unwrap_or(word))
            || words::SCALES_AND_RATES.contains(word)
            || self.makes_another_unit(word)
            || self.gives_another_reference(word)
    }

    /// Whether `word` before the unit's name gives a different unit, as `troy` does for an ounce
    /// and `UK` for a gallon.
    fn makes_another_unit(&self, word: &str) -> bool {
        // `is_lone` means a single named unit, and not a product or a quotient.
        if !facts(&self.unit).is_lone {
            return false;
        }
        // `{:#}` spells the unit out, as in `1 ounce`.
        let name = format!("{:#}", AnyQuantity::new(1.0, self.unit));
        let qualified = format!("{word} {}", cell::words(&name).last().unwrap_or_default());
        let is_another = |other: AnyUnit| facts(&other).is_lone && other != self.unit;
        self.reader.parse_standalone(&qualified).is_ok_and(|other| is_another(other.unit))
    }

    /// Whether `word` changes what the numbers are measured from: a level's reference or weighting,
    /// a pressure's zero, or an angle's direction.
    fn gives_another_reference(&self, word: &str) -> bool {
        let (unit, dimension) = (self.unit, facts(&self.unit).dimension);
        if word.starts_with("dB") {
            // Such as `dBA` or `dBu`, unless that is the unit of the column.
            !self.reader.parse_standalone(word).is_ok_and(|other| other.unit == unit)
        } else if dimension == SoundLevel::DIMENSION {
            words::WEIGHTINGS.contains(word)
        } else if facts(&unit).has_decibels {
            // `re 1 µV` would replace the reference of a level such as dBm. Plain dB has none.
            facts(&unit).is_point && word == "re"
        } else if dimension == Pressure::DIMENSION {
            let is_pressure_unit =
                self.any_unit(word).is_ok_and(|other| facts(&other).dimension == dimension);
            let other_zero = if facts(&unit).is_gauge { &words::ABSOLUTE } else { &words::GAUGE };
            words::VACUUM.contains(word)
                || other_zero.contains(word)
                // A unit of pressure that the field refuses has the other zero, as `psig` does for
                // an absolute pressure.
                || is_pressure_unit && self.reader.parse_standalone(word).is_err()
        } else {
            dimension == Angle::DIMENSION && words::SOUTH_OR_WEST.contains(self.text)
        }
    }
}

/// Whether `c` ends a token. Unlike a word, a token may have digits and symbols: `x10`, `/s`.
fn is_token_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | ',' | ':' | ';')
}

fn first_token(text: &str) -> &str {
    text.split(is_token_separator).find(|token| !token.is_empty()).unwrap_or_default()
}

/// Whether the whole of `text` is a scale, such as `100`, `in 10,000s`, `0.1` or `mn`.
fn is_a_scale(text: &str) -> bool {
    let text = after_in(text).unwrap_or(text);
    let is_grouping = |c: char| c.is_whitespace() || matches!(c, ',' | '.' | '\'' | '’');
    let digits = text.trim_end_matches(['s', 'S']).replace(is_grouping, "");
    words::LONE_SCALES.contains(text.trim_end_matches('.'))
        || digits.starts_with("100") && digits.trim_end_matches('0') == "1"
        || matches!(text.get(..2), Some("0." | "0,")) && digits.trim_start_matches('0') == "1"
}

/// Whether `text` starts with a scale such as `x10`, `1e3`, `10³`, `'000`, `100s` or `1/10`.
fn starts_with_a_scale(text: &str) -> bool {
    let number = text.strip_prefix(['x', 'X', '×', '*', '·', '/', '÷', '^']);
    let exponent =
        ["1e", "1E", "10e", "10E", "10**"].iter().find_map(|base| text.strip_prefix(base));
    let is_power = |rest: &str| rest.starts_with(|c| "^¹²³⁴⁵⁶⁷⁸⁹⁻".contains(c));
    let token = first_token(text).trim_start_matches(['\'', '’']);
    number.or(exponent).is_some_and(cell::starts_with_number)
        || text.strip_prefix("10").is_some_and(is_power)
        || matches!(token, "00s" | "000" | "000s" | "0000s" | "1/10" | "1/100" | "1/1000")
        || token.starts_with('1') && token.ends_with('s') && is_a_scale(token)
}
