//! What stands beside a name. One piece may be the unit, and every other is a remark.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::Error;

use super::remarks::{self, is_statistic};
use super::{HeaderLabel, NameMatch};
use crate::layout::UnitSource;
use crate::options::{ColumnOptions, Options};
use crate::split::pieces::{Piece, is_gap, pieces, splits, word_spans};
use crate::unit::UnitReader;
use crate::{cell, error};

/// The pieces of a header after a name.
pub(super) struct Beside<'a> {
    units: Option<UnitReader<'a>>,
    /// The piece that reads as a unit, and that unit.
    unit: Option<(Piece<'a>, Result<ColumnUnit, Error>)>,
    remarks: Vec<Piece<'a>>,
    /// Whether no words stand before the unit.
    is_unit_first: bool,
}

impl<'a> Beside<'a> {
    /// The unit is the first brackets that hold one, or else a suffix.
    pub fn pieces(
        mut remarks: Vec<Piece<'a>>,
        field: &ColumnOptions,
        options: &'a Options,
    ) -> Self {
        let (units, all) = (options.units(field), || remarks.iter().enumerate());
        let mut pairs = all().filter(|(_, piece)| piece.is_bracketed);
        let in_brackets =
            pairs.find_map(|(at, pair)| Some((at, Ok(units?.apart(pair.text).ok()?))));
        // After brackets, one letter is more likely to name a sensor.
        let mut loose =
            all().filter(|(at, it)| !it.is_bracketed && (*at == 0 || !cell::is_letter(it.text)));
        let suffix =
            || loose.find_map(|(at, it)| Some((at, units?.suffix(it.text)?.map(Into::into))));
        let found = in_brackets.or_else(suffix);
        let is_unit_first =
            found.as_ref().is_some_and(|(at, _)| !remarks[..*at].iter().any(Piece::has_words));
        let unit = found.map(|(at, unit)| (remarks.remove(at), unit));
        Self { units, unit, remarks, is_unit_first }
    }

    /// A suffix may have brackets of its own, as `W/(m·K)` has.
    pub fn text(text: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let (cut, whole) = (pieces(text), Piece::loose(text, 0..text.len()));
        let is_suffix = cut.len() > 1
            && !cut[0].is_bracketed
            && options.units(field).and_then(|units| units.suffix(text)).is_some();
        Self::pieces(if is_suffix { vec![whole] } else { cut }, field, options)
    }

    /// For a header with any name, which ends at the first brackets or before a suffix.
    pub fn any_name(header: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let name = pieces(header).first().filter(|it| !it.is_bracketed).map_or(0, |it| it.span.end);
        let usual = Self::text(&header[name..], field, options);
        let with_suffix =
            word_spans(header).take(32).filter(|_| usual.known_unit().is_none()).find_map(|word| {
                let mut beside = Self::text(&header[word.end..], field, options);
                beside.remarks.splice(..0, pieces(&header[name.min(word.end)..word.end]));
                beside.is_unit_first.then_some(beside)
            });
        with_suffix.unwrap_or(usual)
    }

    pub fn known_unit(&self) -> Option<ColumnUnit> {
        self.unit.as_ref()?.1.as_ref().ok().copied()
    }

    fn suffix(&self) -> Option<&Piece<'a>> {
        self.unit.as_ref().map(|(piece, _)| piece).filter(|piece| !piece.is_bracketed)
    }

    /// The suffix, if it is one letter.
    pub fn letter(&self) -> Option<&'a str> {
        Some(self.suffix()?.text.trim_start_matches(is_gap)).filter(|text| cell::is_letter(text))
    }

    /// The label of a header that has these pieces after `name`. `None` if it is another column's.
    pub fn after(self, name: &str, field: &ColumnOptions) -> Option<HeaderLabel> {
        let words: Vec<_> = self.remarks.iter().filter(|piece| piece.has_words()).collect();
        let has_suffix = self.suffix().is_some();
        let names_a_statistic = words.iter().any(|piece| {
            // After a suffix, a logger puts its user's own words behind a colon.
            let before_colon = piece.text.split(':').next().filter(|_| has_suffix);
            is_statistic(before_colon.unwrap_or(piece.text), name, field)
        });
        let follows_a_comma = !field.info.is_numeric()
            && (name.ends_with([',', '，'])
                || words.first().is_some_and(|it| it.text.starts_with(',')));
        let restates_unit = |words: &Piece<'_>| {
            let suffix = self.units.and_then(|units| units.suffix(words.text)?.ok());
            suffix.is_some_and(|suffix| self.known_unit() == Some(suffix.into()))
        };
        let fit = match words[..] {
            [] if self.unit.is_none() => return Some(self.unit_in_name(name, field)),
            [] if self.suffix().is_some_and(Piece::has_words) => NameMatch::WithSuffix,
            [] => NameMatch::Name,
            [pair] if pair.is_bracketed && self.unit.is_none() => NameMatch::WithBrackets,
            _ if names_a_statistic => return None,
            _ if follows_a_comma || self.is_unit_first && !has_suffix => NameMatch::WithRemark,
            [pair] if pair.is_bracketed && self.is_unit_first && self.second_unit().is_none() => {
                NameMatch::WithSuffixAndRemark
            }
            [first, ..] if first.is_bracketed || self.is_unit_first || restates_unit(first) => {
                NameMatch::Loose
            }
            // Further words make another name.
            _ => return None,
        };
        Some(self.label(field, fit))
    }

    pub fn label(self, field: &ColumnOptions, fit: NameMatch) -> HeaderLabel {
        let source = if self.suffix().is_some() { UnitSource::Affix } else { UnitSource::Header };
        let unit = self.second_unit().map(Err).or(self.unit.map(|(_, unit)| unit));
        let pair = self.remarks.iter().find(|piece| piece.is_bracketed && piece.has_words());
        let not_a_unit = pair.filter(|_| unit.is_none()).map(|pair| pair.text.into());
        let remarks = self.remarks.iter().map(remarks::text_of).collect();
        HeaderLabel { field: field.index, fit, unit, source, not_a_unit, remarks }
    }

    /// The refusal of brackets with another unit. One of any kind outweighs a suffix, which is a
    /// guess.
    fn second_unit(&self) -> Option<Error> {
        let (Some(units), Some((piece, Ok(unit)))) = (self.units, &self.unit) else { return None };
        let is_any_unit = |text| !piece.is_bracketed && read_any_unit(text, units.parser).is_ok();
        let pairs =
            self.remarks.iter().filter(|it| it.is_bracketed && !cell::starts_with_number(it.text));
        let mut texts = pairs.map(|pair| pair.text);
        let other = texts
            .find(|text| units.apart(text).map_or_else(|_| is_any_unit(text), |it| it != *unit))?;
        Some(error!(Ambiguous, "{} may change the unit `{}`", Quoted(other), unit.unit))
    }

    /// The label of a header that is all name, but for signs.
    fn unit_in_name(self, name: &str, field: &ColumnOptions) -> HeaderLabel {
        let has_percent =
            name.starts_with('%') || self.remarks.iter().any(|it| it.text.contains('%'));
        let unit = self.units.and_then(|units| {
            let mut pairs = pieces(name).into_iter().filter(|piece| piece.is_bracketed);
            // `width_mm` gives its unit only if the field agrees: `wait_min` may be a minimum.
            let suffix = splits(name).find_map(|(_, suffix)| units.suffix(suffix)?.ok());
            let other =
                field.legacy_unit(name).or(suffix.filter(|it| Some(*it) == field.info.unit()));
            let other = other.or_else(|| units.plain("%").ok().filter(|_| has_percent));
            pairs.find_map(|pair| units.apart(pair.text).ok()).or(other.map(Into::into))
        });
        HeaderLabel { unit: unit.map(Ok), ..self.label(field, NameMatch::Name) }
    }
}
