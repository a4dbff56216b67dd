//! Sorts the text that follows a field's name in a header into a unit and remarks, and rates how
//! well the header matches the field.
//!
//! At most one [`Piece`] of that text is the unit, and every other piece is a remark. In
//! `Temp (roof) [°F] #2`, the unit is `°F` and the remarks are `roof` and `#2`.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::Error;

use super::remarks::{self, is_statistic};
use super::{HeaderLabel, NameMatch};
use crate::layout::UnitSource;
use crate::options::{ColumnOptions, Options};
use crate::split::pieces::{Piece, is_word_break, pieces, splits_at_words, word_spans};
use crate::unit::{self, UnitReader};
use crate::{cell, error};

/// The pieces of a header that follow the name.
pub(super) struct AfterName<'a> {
    /// The parser for the field's units, or `None` if the field has no unit.
    units: Option<UnitReader<'a>>,
    /// The piece that is the unit, with the parsed unit, or with an error if it is ambiguous.
    unit: Option<(Piece<'a>, Result<ColumnUnit, Error>)>,
    remarks: Vec<Piece<'a>>,
    /// Whether there is a unit, with no words between the name and it.
    is_unit_first: bool,
}

impl<'a> AfterName<'a> {
    /// Picks the unit out of the pieces in `remarks`: the first brackets that hold a unit, or else
    /// a suffix (a unit outside brackets).
    pub fn from_pieces(
        mut remarks: Vec<Piece<'a>>,
        field: &ColumnOptions,
        options: &'a Options,
    ) -> Self {
        let (units, all) = (options.unit_reader(field), || remarks.iter().enumerate());
        let mut pairs = all().filter(|(_, piece)| piece.is_bracketed);
        let in_brackets =
            pairs.find_map(|(at, pair)| Some((at, Ok(units?.parse_standalone(pair.text).ok()?))));
        // A single letter after brackets is more likely to name a sensor than a unit.
        let mut unbracketed =
            all().filter(|(at, it)| !it.is_bracketed && (*at == 0 || !cell::is_letter(it.text)));
        let suffix = || {
            unbracketed
                .find_map(|(at, it)| Some((at, units?.parse_suffix(it.text)?.map(Into::into))))
        };
        let found = in_brackets.or_else(suffix);
        let is_unit_first =
            found.as_ref().is_some_and(|(at, _)| !remarks[..*at].iter().any(Piece::has_words));
        let unit = found.map(|(at, unit)| (remarks.remove(at), unit));
        Self { units, unit, remarks, is_unit_first }
    }

    /// Splits `text` into pieces and picks out the unit. A suffix with brackets of its own, such as
    /// `W/(m·K)`, is kept whole.
    pub fn from_text(text: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let (cut, whole) = (pieces(text), Piece::unbracketed(text, 0..text.len()));
        let is_suffix = cut.len() > 1
            && !cut[0].is_bracketed
            && options.unit_reader(field).and_then(|units| units.parse_suffix(text)).is_some();
        Self::from_pieces(if is_suffix { vec![whole] } else { cut }, field, options)
    }

    /// Parses a whole header whose name is not known. The name is assumed to end at the first
    /// brackets, or before a suffix.
    pub fn from_any_header(header: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let name = pieces(header).first().filter(|it| !it.is_bracketed).map_or(0, |it| it.span.end);
        let usual = Self::from_text(&header[name..], field, options);
        let with_suffix =
            word_spans(header).take(32).filter(|_| usual.known_unit().is_none()).find_map(|word| {
                let mut after_name = Self::from_text(&header[word.end..], field, options);
                after_name.remarks.splice(..0, pieces(&header[name.min(word.end)..word.end]));
                after_name.is_unit_first.then_some(after_name)
            });
        with_suffix.unwrap_or(usual)
    }

    /// Returns the unit, if there is one and it is not ambiguous.
    pub fn known_unit(&self) -> Option<ColumnUnit> {
        self.unit.as_ref()?.1.as_ref().ok().copied()
    }

    /// Returns the piece that is the unit, if it is not in brackets.
    fn suffix(&self) -> Option<&Piece<'a>> {
        self.unit.as_ref().map(|(piece, _)| piece).filter(|piece| !piece.is_bracketed)
    }

    /// Returns the unit's text, if it is a single letter outside brackets.
    pub fn letter(&self) -> Option<&'a str> {
        Some(self.suffix()?.text.trim_start_matches(is_word_break))
            .filter(|text| cell::is_letter(text))
    }

    /// Rates a header that is `name` followed by these pieces, and returns its label. Returns
    /// `None` if the pieces show that the column is not the field's, as in `Temp (°F) max`.
    pub fn match_name(self, name: &str, field: &ColumnOptions) -> Option<HeaderLabel> {
        let words: Vec<_> = self.remarks.iter().filter(|piece| piece.has_words()).collect();
        let has_suffix = self.suffix().is_some();
        let names_a_statistic = words.iter().any(|piece| {
            // Some loggers put the user's own label after a suffix and a colon. Words there do not
            // name a statistic.
            let before_colon = piece.text.split(':').next().filter(|_| has_suffix);
            is_statistic(before_colon.unwrap_or(piece.text), name, field)
        });
        let follows_a_comma = !field.info.is_numeric()
            && (name.ends_with([',', '，'])
                || words.first().is_some_and(|it| it.text.starts_with(',')));
        let restates_unit = |words: &Piece<'_>| {
            let suffix = self.units.and_then(|units| units.parse_suffix(words.text)?.ok());
            suffix.is_some_and(|suffix| self.known_unit() == Some(suffix.into()))
        };
        let name_match = match words[..] {
            [] if self.unit.is_none() => return Some(self.unit_in_name(name, field)),
            [] if self.suffix().is_some_and(Piece::has_words) => NameMatch::WithSuffix,
            [] => NameMatch::Name,
            [pair] if pair.is_bracketed && self.unit.is_none() => NameMatch::WithBrackets,
            _ if names_a_statistic => return None,
            _ if follows_a_comma || self.is_unit_first && !has_suffix => NameMatch::WithRemark,
            [pair]
                if pair.is_bracketed
                    && self.is_unit_first
                    && self.second_unit_error().is_none() =>
            {
                NameMatch::WithSuffixAndRemark
            }
            [first, ..] if first.is_bracketed || self.is_unit_first || restates_unit(first) => {
                NameMatch::Loose
            }
            // More words after the name make it a different name.
            _ => return None,
        };
        Some(self.into_label(field, name_match))
    }

    /// Converts the pieces into a label with the given rating.
    pub fn into_label(self, field: &ColumnOptions, name_match: NameMatch) -> HeaderLabel {
        let source = if self.suffix().is_some() { UnitSource::Affix } else { UnitSource::Header };
        let unit = self.second_unit_error().map(Err).or(self.unit.map(|(_, unit)| unit));
        let pair = self.remarks.iter().find(|piece| piece.is_bracketed && piece.has_words());
        let not_a_unit = pair.filter(|_| unit.is_none()).map(|pair| pair.text.into());
        let remarks = self.remarks.iter().map(remarks::text_of).collect();
        HeaderLabel { field: field.index, name_match, unit, source, not_a_unit, remarks }
    }

    /// Returns an error if other brackets hold a different unit. If the first unit is a suffix,
    /// which is only a guess, a unit of any kind in brackets conflicts with it.
    fn second_unit_error(&self) -> Option<Error> {
        let (Some(units), Some((piece, Ok(unit)))) = (self.units, &self.unit) else { return None };
        let is_any_unit = |text| !piece.is_bracketed && read_any_unit(text, units.parser).is_ok();
        let pairs =
            self.remarks.iter().filter(|it| it.is_bracketed && !cell::starts_with_number(it.text));
        let mut texts = pairs.map(|pair| pair.text);
        let other = texts.find(|text| {
            units.parse_standalone(text).map_or_else(|_| is_any_unit(text), |it| it != *unit)
        })?;
        let first = unit::to_text(*unit);
        Some(error!(
            Ambiguous,
            "this header seems to have two units, `{first}` and {}: remove one",
            Quoted(other)
        ))
    }

    /// Returns the label for a header that has only the name and perhaps symbols. The name may
    /// still imply a unit: by its own brackets or suffix, as a `legacy` key, or by a `%`.
    fn unit_in_name(self, name: &str, field: &ColumnOptions) -> HeaderLabel {
        let has_percent =
            name.starts_with('%') || self.remarks.iter().any(|it| it.text.contains('%'));
        let unit = self.units.and_then(|units| {
            let mut pairs = pieces(name).into_iter().filter(|piece| piece.is_bracketed);
            // The suffix of a field called `width_mm` counts only if it is the field's own unit,
            // because the `min` of `wait_min` may mean a minimum.
            let suffix =
                splits_at_words(name).find_map(|(_, suffix)| units.parse_suffix(suffix)?.ok());
            let other =
                field.legacy_unit(name).or(suffix.filter(|it| Some(*it) == field.info.unit()));
            let other = other.or_else(|| units.parse_plain("%").ok().filter(|_| has_percent));
            pairs.find_map(|pair| units.parse_standalone(pair.text).ok()).or(other.map(Into::into))
        });
        HeaderLabel { unit: unit.map(Ok), ..self.into_label(field, NameMatch::Name) }
    }
}
