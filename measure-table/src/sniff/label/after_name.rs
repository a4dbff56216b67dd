//! Sorts the text that follows a field's name in a header into a unit and remarks, and rates how
//! well the header matches the field.
//!
//! That text is split into [`Piece`]s: each pair of brackets, and each stretch of text outside
//! them. At most one piece is the unit, and every other piece is a remark. In
//! `Temp (roof) [°F] #2`, the unit is `°F` and the remarks are `roof` and `#2`. A unit outside
//! brackets, as in `wind_kmh`, is called a suffix.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::Error;

use super::remarks::{self, is_statistic};
use super::{HeaderLabel, NameMatch};
use crate::layout::UnitSource;
use crate::options::{ColumnOptions, Options};
use crate::split::pieces::{
    Piece, is_word_break, split_at_brackets, word_boundary_splits, word_spans,
};
use crate::unit::{self, UnitReader};
use crate::{cell, error};

/// The pieces of a header that follow the name.
pub(super) struct AfterName<'a> {
    /// The parser for the field's units, or `None` if the field has no unit.
    reader: Option<UnitReader<'a>>,
    /// The piece that is the unit, with the parsed unit, or with an error if it is ambiguous.
    unit: Option<(Piece<'a>, Result<ColumnUnit, Error>)>,
    remarks: Vec<Piece<'a>>,
    /// Whether there is a unit, with no words between the name and it.
    is_unit_first: bool,
}

impl<'a> AfterName<'a> {
    /// Picks the unit out of `pieces`: the first brackets that hold a unit, or else the first
    /// suffix.
    pub fn from_pieces(
        mut pieces: Vec<Piece<'a>>,
        field: &ColumnOptions,
        options: &'a Options,
    ) -> Self {
        let (reader, all) = (options.unit_reader(field), || pieces.iter().enumerate());
        let mut bracketed = all().filter(|(_, piece)| piece.is_bracketed);
        let in_brackets = bracketed.find_map(|(at, brackets)| {
            Some((at, Ok(reader?.parse_standalone(brackets.text).ok()?)))
        });
        // A single letter after brackets, as in `Temp (roof) C`, is more likely to name a sensor
        // than a unit.
        let mut unbracketed =
            all().filter(|(at, it)| !it.is_bracketed && (*at == 0 || !cell::is_letter(it.text)));
        let suffix = || {
            unbracketed
                .find_map(|(at, it)| Some((at, reader?.parse_suffix(it.text)?.map(Into::into))))
        };
        let found = in_brackets.or_else(suffix);
        let is_unit_first =
            found.as_ref().is_some_and(|(at, _)| !pieces[..*at].iter().any(Piece::has_words));
        let unit = found.map(|(at, unit)| (pieces.remove(at), unit));
        Self { reader, unit, remarks: pieces, is_unit_first }
    }

    /// Splits `text` into pieces and picks out the unit. A suffix with brackets of its own, such as
    /// `W/(m·K)`, is kept whole.
    pub fn from_text(text: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let (pieces, whole) = (split_at_brackets(text), Piece::unbracketed(text, 0..text.len()));
        let is_suffix = pieces.len() > 1
            && !pieces[0].is_bracketed
            && options.unit_reader(field).and_then(|reader| reader.parse_suffix(text)).is_some();
        Self::from_pieces(if is_suffix { vec![whole] } else { pieces }, field, options)
    }

    /// Parses a whole header whose name is not known. The name is assumed to end at the first
    /// brackets. If no unit follows from there, it ends at the first word that a unit follows
    /// directly, as `Probe` does in `Probe_degF`.
    pub fn from_any_header(header: &'a str, field: &ColumnOptions, options: &'a Options) -> Self {
        let name_end = split_at_brackets(header)
            .first()
            .filter(|it| !it.is_bracketed)
            .map_or(0, |it| it.span.end);
        let from_brackets = Self::from_text(&header[name_end..], field, options);
        let with_suffix = word_spans(header)
            .take(32)
            .filter(|_| from_brackets.unambiguous_unit().is_none())
            .find_map(|word| {
                let mut after_name = Self::from_text(&header[word.end..], field, options);
                // Whatever lies between the first brackets and the unit is still a remark.
                after_name
                    .remarks
                    .splice(..0, split_at_brackets(&header[name_end.min(word.end)..word.end]));
                after_name.is_unit_first.then_some(after_name)
            });
        with_suffix.unwrap_or(from_brackets)
    }

    /// Returns the unit, if there is one and it is not ambiguous.
    pub fn unambiguous_unit(&self) -> Option<ColumnUnit> {
        let (_, parsed) = self.unit.as_ref()?;
        parsed.as_ref().ok().copied()
    }

    /// Returns the piece that is the unit, if it is not in brackets.
    fn suffix(&self) -> Option<&Piece<'a>> {
        self.unit.as_ref().map(|(piece, _)| piece).filter(|piece| !piece.is_bracketed)
    }

    /// Returns the unit's text, if it is a single letter outside brackets.
    pub fn single_letter_suffix(&self) -> Option<&'a str> {
        Some(self.suffix()?.text.trim_start_matches(is_word_break))
            .filter(|text| cell::is_letter(text))
    }

    /// Rates a header that is `name` followed by these pieces, and returns its label. Returns
    /// `None` if the pieces show that the column is not the field's, as in `Temp (°F) max`.
    pub fn match_name(self, name: &str, field: &ColumnOptions) -> Option<HeaderLabel> {
        // Remarks that are only symbols, such as `*`, do not affect the rating.
        let worded: Vec<_> = self.remarks.iter().filter(|piece| piece.has_words()).collect();
        let has_suffix = self.suffix().is_some();
        let names_a_statistic = worded.iter().any(|piece| {
            // Some data loggers put the user's own text after a suffix and a colon, as in
            // `Temp, °F (LBL: high shelf)`. Words there do not name a statistic.
            let before_colon = piece.text.split(':').next().filter(|_| has_suffix);
            is_statistic(before_colon.unwrap_or(piece.text), name, field)
        });
        let follows_a_comma = !field.info.is_numeric()
            && (name.ends_with([',', '，'])
                || worded.first().is_some_and(|it| it.text.starts_with(',')));
        // As `kmh` does in `wind_kmh (km/h)`.
        let restates_unit = |piece: &Piece<'_>| {
            let suffix = self.reader.and_then(|reader| reader.parse_suffix(piece.text)?.ok());
            suffix.is_some_and(|suffix| self.unambiguous_unit() == Some(suffix.into()))
        };
        let name_match = match worded[..] {
            [] if self.unit.is_none() => return Some(self.unit_in_name(name, field)),
            [] if self.suffix().is_some_and(Piece::has_words) => NameMatch::WithSuffix,
            [] => NameMatch::Name,
            [brackets] if brackets.is_bracketed && self.unit.is_none() => NameMatch::WithBrackets,
            _ if names_a_statistic => return None,
            _ if follows_a_comma || self.is_unit_first && !has_suffix => NameMatch::WithRemark,
            [brackets]
                if brackets.is_bracketed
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
        let brackets = self.remarks.iter().find(|piece| piece.is_bracketed && piece.has_words());
        let unparsed_brackets =
            brackets.filter(|_| unit.is_none()).map(|brackets| brackets.text.into());
        let remarks = self.remarks.iter().map(remarks::text_of).collect();
        HeaderLabel { field: field.index, name_match, unit, source, unparsed_brackets, remarks }
    }

    /// Returns an error if other brackets hold a different unit for the field, as in
    /// `Temp (°F) [K]`. If the first unit is a suffix, which is only a guess, a unit of any kind in
    /// brackets conflicts with it.
    fn second_unit_error(&self) -> Option<Error> {
        let (Some(reader), Some((piece, Ok(unit)))) = (self.reader, &self.unit) else {
            return None;
        };
        let is_any_unit = |text| !piece.is_bracketed && read_any_unit(text, reader.parser).is_ok();
        let bracketed =
            self.remarks.iter().filter(|it| it.is_bracketed && !cell::starts_with_number(it.text));
        let mut texts = bracketed.map(|brackets| brackets.text);
        let other = texts.find(|text| {
            reader.parse_standalone(text).map_or_else(|_| is_any_unit(text), |it| it != *unit)
        })?;
        let first = unit::to_text(*unit);
        Some(error!(
            Ambiguous,
            "this header seems to have two units, `{first}` and {}: remove one",
            Quoted(other)
        ))
    }

    /// Returns the label for a header that has only the name and perhaps symbols. The name may
    /// still imply a unit: by its own brackets or suffix, by being an old name that the field's
    /// `legacy` attribute gives a unit, or by a `%`.
    fn unit_in_name(self, name: &str, field: &ColumnOptions) -> HeaderLabel {
        let has_percent =
            name.starts_with('%') || self.remarks.iter().any(|it| it.text.contains('%'));
        let unit = self.reader.and_then(|reader| {
            let mut bracketed =
                split_at_brackets(name).into_iter().filter(|piece| piece.is_bracketed);
            // The suffix of a field called `width_mm` counts only if it is the field's own unit,
            // because the `min` of `wait_min` may mean a minimum.
            let suffix = word_boundary_splits(name)
                .find_map(|(_, suffix)| reader.parse_suffix(suffix)?.ok());
            let implied =
                field.legacy_unit(name).or(suffix.filter(|it| Some(*it) == field.info.unit()));
            let implied = implied.or_else(|| reader.parse_plain("%").ok().filter(|_| has_percent));
            bracketed
                .find_map(|brackets| reader.parse_standalone(brackets.text).ok())
                .or(implied.map(Into::into))
        });
        HeaderLabel { unit: unit.map(Ok), ..self.into_label(field, NameMatch::Name) }
    }
}
