//! Which field a column's header names, and which unit.

use std::collections::HashMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use unicode_normalization::UnicodeNormalization;

use crate::catalog::{kind, units};
use crate::error::{Error, ErrorKind};
use crate::field::FieldInfo;
use crate::text::{Context, MAX_TEXT, Parser, number};
use crate::unit::{AnyKind, AnyUnit, Signature};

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
    let letters = name
        .nfkd()
        .filter(|c| c.is_alphanumeric() && !unicode_normalization::char::is_combining_mark(*c));
    letters.flat_map(char::to_lowercase).collect()
}

/// The text before, inside and after the last pair of brackets.
pub(super) fn split_brackets(header: &str) -> Option<(&str, &str, &str)> {
    let close = header.rfind([')', ']'])?;
    let mut depth = 0;
    let (open, _) = header[..=close].char_indices().rev().find(|(_, c)| {
        depth += i32::from(matches!(c, ')' | ']')) - i32::from(matches!(c, '(' | '['));
        depth == 0
    })?;
    Some((&header[..open], header[open + 1..close].trim(), &header[close + 1..]))
}

pub(super) struct Matcher<'a> {
    pub fields: &'static [FieldInfo],
    parser: &'a Parser<'a>,
    /// Each field that a column can fill, by the key of each of its names.
    names: HashMap<String, Vec<usize>>,
}

impl<'a> Matcher<'a> {
    pub fn new(fields: &'static [FieldInfo], parser: &'a Parser<'a>) -> Self {
        let mut names = HashMap::<_, Vec<_>>::new();
        for (index, field) in fields.iter().enumerate().filter(|(_, field)| !field.is_computed()) {
            field.names().for_each(|name| names.entry(key(name)).or_default().push(index));
        }
        names.remove("");
        Self { fields, parser, names }
    }

    /// The field that `name` stands for. Of two that differ only in punctuation, the one spelled so.
    pub fn field(&self, name: &str) -> Option<usize> {
        let alike = self.names.get(&key(name))?;
        let is_spelled_so =
            |index: &&usize| self.fields[**index].names().any(|own| own == name.trim());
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
            let agreed = || in_name().filter(|scaled| Some(scaled.unit) == self.fields[field].unit);
            let unit = brackets
                .and_then(|(_, inside, _)| self.in_brackets(inside, field).ok())
                .or_else(agreed);
            Match { field, fit: Fit::Name, unit: unit.map(Ok) }
        });
        let with_suffix = splits(header).filter_map(|(name, suffix)| {
            let field = self.field(name)?;
            Some(Match { field, fit: Fit::WithSuffix, unit: Some(self.suffix(suffix, field)?) })
        });
        // The last of equals wins: the longest name, and brackets over a key that ran into them.
        with_suffix.chain(whole).chain(bracketed).max_by_key(|found| found.fit)
    }

    /// Reads a unit of the field's kind.
    pub fn unit(&self, text: &str, field: usize) -> Result<AnyUnit, Error> {
        let field = &self.fields[field];
        let expected = field.kind.map(Signature::of_kind);
        if text == "-" && field.kind == Some(AnyKind::of::<kind::Ratio>()) {
            return Ok(units::ONE.to_any());
        }
        let unit = Context { own_unit: field.unit.as_ref(), ..self.parser.expecting(expected) }
            .unit(text)?;
        self.fitted(unit, field)
    }

    /// With the field's own kind on it, a unit needs no further check for each cell.
    pub fn fitted(&self, unit: AnyUnit, field: &FieldInfo) -> Result<AnyUnit, Error> {
        field.kind.map_or(Ok(unit), |kind| Ok(AnyUnit::of_kind(unit.try_fit(kind)?, kind)))
    }

    fn in_brackets(&self, text: &str, field: usize) -> Result<Scaled, Error> {
        self.unit(text, field).map(Scaled::from).or_else(|error| {
            let scaled = number::signed(
                text.trim_start_matches(['x', '×', '*', ' ']),
                self.parser.decimal_mark,
            )
            .ok();
            let Some((scale, rest)) = scaled.filter(|(scale, _)| scale.value > 0.0) else {
                return Err(error);
            };
            // As in `10s deg`.
            let after_plural =
                || self.unit(rest.trim_start_matches('\'').strip_prefix("s ")?, field).ok();
            let unit = self.unit(rest, field).ok().or_else(after_plural).ok_or(error)?;
            Ok(Scaled { scale: scale.value, unit })
        })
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
        units.find(|unit| {
            unit.as_ref()
                .err()
                .is_none_or(|error| error.kind() == ErrorKind::Ambiguous && !suffix.contains('_'))
        })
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
