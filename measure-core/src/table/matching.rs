//! Which field a column's header names, and which unit.

use std::collections::HashMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use unicode_normalization::UnicodeNormalization;

use super::Reader;
use crate::catalog::{kind, units};
use crate::error::{Error, ErrorKind, Quoted, error};
use crate::field::FieldInfo;
use crate::text::{MAX_TEXT, Parser, number};
use crate::unit::{AnyKind, AnyUnit};

/// A column's unit, and the number before it in `(100 ft)`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Scaled {
    pub scale: f64,
    pub unit: AnyUnit,
}

impl From<AnyUnit> for Scaled {
    fn from(unit: AnyUnit) -> Self {
        Self { scale: 1.0, unit }
    }
}

/// How well a header names a field. A later one beats an earlier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// The name, and brackets that hold no unit of the field's.
    WithRemark,
    /// As in `Temp, °F (S/N 2048)`.
    WithSuffixAndRemark,
    WithSuffix,
    Name,
}

pub(super) struct Match {
    pub field: usize,
    pub fit: Fit,
    /// `None` if the header says nothing of a unit.
    pub unit: Option<Result<Scaled, Error>>,
}

/// A name without its case, accents and punctuation.
fn key(name: &str) -> String {
    if name.is_ascii() {
        let letters = name.chars().filter(char::is_ascii_alphanumeric);
        return letters.map(|c| c.to_ascii_lowercase()).collect();
    }
    let letters = name
        .nfkd()
        .filter(|c| c.is_alphanumeric() && !unicode_normalization::char::is_combining_mark(*c));
    letters.flat_map(char::to_lowercase).collect()
}

/// The text before, inside and after the last pair of brackets.
pub(super) fn split_brackets(header: &str) -> Option<(&str, &str, &str)> {
    const OPENING: [char; 4] = ['(', '[', '（', '［'];
    const CLOSING: [char; 4] = [')', ']', '）', '］'];
    let (close, closing) = header.rmatch_indices(CLOSING).next()?;
    let mut depth = 1;
    let (open, opening) = header[..close].char_indices().rev().find(|(_, c)| {
        depth += i32::from(CLOSING.contains(c)) - i32::from(OPENING.contains(c));
        depth == 0
    })?;
    let inside = header[open + opening.len_utf8()..close].trim();
    Some((&header[..open], inside, &header[close + closing.len()..]))
}

/// With the field's own kind on it, a unit needs no further check for each cell.
pub(super) fn fitted(unit: AnyUnit, field: &FieldInfo) -> Result<AnyUnit, Error> {
    field.kind.map_or(Ok(unit), |kind| Ok(AnyUnit::of_kind(unit.try_fit(kind)?, kind)))
}

/// The index of the field that a caller has named a unit for, and that unit as the field's.
pub(super) fn stated_unit(
    fields: &[FieldInfo],
    name: &str,
    unit: AnyUnit,
) -> Result<(usize, AnyUnit), Error> {
    let index = fields.iter().position(|field| field.is_named(name) && field.kind.is_some());
    let index = index.ok_or_else(|| {
        error!(UnknownField, "a unit is named for {}, which is no field with a unit", Quoted(name))
    })?;
    let field = &fields[index];
    Ok((index, fitted(unit, field).map_err(|error| error.in_field(field.name))?))
}

/// The unit of `in °C`.
fn after_in(text: &str) -> Option<&str> {
    let (word, unit) = text.split_once([' ', '_'])?;
    word.eq_ignore_ascii_case("in").then_some(unit)
}

pub(super) struct Matcher<'a> {
    pub fields: &'static [FieldInfo],
    parser: &'a Parser<'a>,
    /// For each field, the column that the caller named.
    pub chosen: Vec<Option<&'a str>>,
    /// Each field that a column can fill, by the key of each of its names.
    names: HashMap<String, Vec<usize>>,
}

impl<'a> Matcher<'a> {
    pub fn new(fields: &'static [FieldInfo], reader: &'a Reader) -> Result<Self, Error> {
        let mut chosen = std::vec![None; fields.len()];
        let mut names = HashMap::<_, Vec<_>>::new();
        for (name, header) in &reader.columns {
            let field =
                fields.iter().position(|field| field.is_named(name) && !field.is_computed());
            let field = field.ok_or_else(|| {
                error!(UnknownField, "a column is named for {}, which is no field", Quoted(name))
            })?;
            chosen[field] = Some(header.as_str());
        }
        for (index, field) in fields.iter().enumerate().filter(|(_, field)| !field.is_computed()) {
            match chosen[index] {
                Some(header) => names.entry(key(header)).or_default().insert(0, index),
                None => {
                    field.names().for_each(|name| names.entry(key(name)).or_default().push(index))
                }
            }
        }
        names.remove("");
        Ok(Self { fields, parser: &reader.parser, chosen, names })
    }

    /// The field that `name` stands for. Of two that differ only in punctuation, the one spelled so.
    fn field(&self, name: &str) -> Option<usize> {
        let alike = self.names.get(&key(name))?;
        let is_spelled_so = |&&index: &&usize| {
            self.chosen[index].is_some() || self.fields[index].is_named(name.trim())
        };
        alike.iter().find(is_spelled_so).or(alike.first()).copied()
    }

    /// The best of the fields that `header` could name.
    pub fn find(&self, header: &str) -> Option<Match> {
        if header.len() > MAX_TEXT {
            return None;
        }
        let brackets = split_brackets(header);
        let bracketed = brackets.and_then(|(before, inside, after)| {
            let field = self.field(&format!("{before}{after}"))?;
            let unit = self.fields[field].kind.map(|_| self.in_brackets(inside, field));
            Some(Match {
                field,
                fit: if matches!(unit, Some(Ok(_))) { Fit::Name } else { Fit::WithRemark },
                unit,
            })
        });
        let whole = self.field(header).map(|field| {
            // A name such as `width_mm` gives its unit only if the field agrees: `wait_min` may be a minimum.
            let in_name =
                || splits(header).find_map(|(_, suffix)| self.suffix(suffix, field)?.ok());
            let agrees = |scaled: &Scaled| {
                self.chosen[field].is_some() || Some(scaled.unit) == self.fields[field].unit
            };
            let agreed = || in_name().filter(agrees);
            let unit = brackets
                .and_then(|(_, inside, _)| self.in_brackets(inside, field).ok())
                .or_else(agreed);
            Match { field, fit: Fit::Name, unit: unit.map(Ok) }
        });
        let with_suffix = |header, fit| {
            splits(header).filter_map(move |(name, suffix)| {
                let field = self.field(name)?;
                Some(Match { field, fit, unit: Some(self.suffix(suffix, field)?) })
            })
        };
        let (before, remark, _) =
            brackets.filter(|(.., after)| after.trim().is_empty()).unwrap_or_default();
        // The last of equals wins: the longest name, and brackets over a key that ran into them.
        with_suffix(before.trim_end(), Fit::WithSuffixAndRemark)
            .filter(|_| self.parser.parse::<AnyUnit>(remark).is_err())
            .chain(with_suffix(header, Fit::WithSuffix))
            .chain(whole)
            .chain(bracketed)
            .max_by_key(|found| found.fit)
    }

    /// Reads a unit of the field's kind.
    pub fn unit(&self, text: &str, field: usize) -> Result<AnyUnit, Error> {
        let field = &self.fields[field];
        if text == "-" && field.kind == Some(AnyKind::of::<kind::Ratio>()) {
            return Ok(units::ONE.to_any());
        }
        fitted(self.parser.for_field(field.kind, field.unit.as_ref()).unit(text)?, field)
    }

    fn in_brackets(&self, text: &str, field: usize) -> Result<Scaled, Error> {
        self.unit(text, field).map(Scaled::from).or_else(|error| {
            let scaled = |(scale, rest)| Some(Scaled { scale, unit: self.unit(rest, field).ok()? });
            let after_in = after_in(text).map(|rest| (1.0, rest));
            after_in.into_iter().chain(self.scales(text)).find_map(scaled).ok_or(error)
        })
    }

    /// Each way to read `text` as a scale and a rest: `100 ft`, `x10 m`, `10s deg`, `tenths of mm`.
    fn scales<'t>(&self, text: &'t str) -> impl Iterator<Item = (f64, &'t str)> {
        const WORDS: [(&str, f64); 6] = [
            ("thousandths", 0.001),
            ("hundredths", 0.01),
            ("tenths", 0.1),
            ("tens", 10.0),
            ("hundreds", 100.0),
            ("thousands", 1000.0),
        ];
        let digits = text.trim_start_matches(['x', '×', '*', ' ']);
        let in_digits = number::signed(digits, self.parser.decimal_mark).ok();
        let in_digits = in_digits.map(|(scale, rest)| (scale.value, rest));
        let plural = in_digits.and_then(|(scale, rest)| {
            Some((scale, rest.trim_start_matches('\'').strip_prefix("s ")?))
        });
        let in_words = text.split_once(' ').and_then(|(word, rest)| {
            Some((WORDS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word))?.1, rest))
        });
        let scales = [in_digits, plural, in_words].into_iter().flatten();
        let scales = scales.filter(|(scale, _)| *scale > 0.0);
        scales.map(|(scale, rest)| (scale, rest.trim_start().trim_start_matches("of ")))
    }

    /// `None` if `suffix` is no unit of the field's kind, and an error if it could be two.
    fn suffix(&self, suffix: &str, field: usize) -> Option<Result<Scaled, Error>> {
        let kind = self.fields[field].kind?;
        let is_statistic =
            ["min", "max", "avg", "std"].iter().any(|word| word.eq_ignore_ascii_case(suffix));
        if suffix.len() > 32
            || suffix.starts_with(char::is_numeric)
            || is_statistic && kind != AnyKind::of::<kind::Time>()
        {
            return None;
        }
        let with_slash = |at: usize, dropped: usize| {
            format!("{}/{}", &suffix[..at], suffix[at + dropped..].replace('_', "/"))
        };
        let for_underscore = suffix.match_indices('_').map(|(at, _)| with_slash(at, 1));
        // Between any two units of one kind a slash would make a ratio.
        let may_be_dropped =
            kind != AnyKind::of::<kind::Ratio>() && !suffix.contains(['_', '/', ' ']);
        let dropped = suffix
            .char_indices()
            .skip(1)
            .filter(|_| may_be_dropped)
            .map(|(at, _)| with_slash(at, 0));
        let readings = [suffix.into()].into_iter().chain(for_underscore).chain(dropped);
        let mut units = readings.map(|text: String| self.unit(&text, field).map(Scaled::from));
        let has_two_senses =
            |error: &Error| error.kind() == ErrorKind::Ambiguous && !suffix.contains('_');
        let unit = units.find(|unit| unit.as_ref().err().is_none_or(has_two_senses));
        unit.or_else(|| self.suffix(after_in(suffix)?, field))
    }
}

/// Each way to cut `header` into a name and a suffix: at punctuation, or where a capital follows.
fn splits(header: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '_' | '-' | '.' | ',' | ':' | '/');
    let pairs = header.char_indices().skip(1).zip(header.chars());
    let starts = pairs.filter(move |&((_, c), previous)| {
        !is_gap(c)
            && (is_gap(previous)
                || previous.is_lowercase() && c.is_uppercase()
                || matches!(c, '°' | '%'))
    });
    starts.map(|((at, _), _)| header.split_at(at))
}
