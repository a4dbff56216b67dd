//! Parses one cell of a header into a [`HeaderLabel`]: the field that it names, its unit, and its
//! remarks.
//!
//! A remark is any text besides the name and the unit. For example, `Temp (°F) roof` names the
//! field `temp`, with the unit `°F` and the remark `roof`. A suffix is a unit that follows the name
//! without brackets, as in `wind_kmh`.
//!
//! This file finds the field's name. [`after_name`] sorts the rest into a unit and remarks,
//! [`affix`] parses a unit that is not in brackets, and [`remarks`] judges the remarks.

mod affix;
mod after_name;
mod remarks;

pub(super) use remarks::{check_remarks, is_statistic, may_be_negated};

use measure_core::__private::table::{ColumnUnit, MAX_TEXT, TableField};
use measure_core::Error;

use super::words::LOGGER_WORDS;
use crate::layout::UnitSource;
use crate::options::{ColumnOptions, Options};
use crate::split::pieces::{is_word_break, split_at_brackets, word_boundary_splits, word_spans};
use crate::{cell, error};
use after_name::AfterName;

/// How well a header matches a field, from worst to best. If several columns match a field, the
/// best match fills it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NameMatch {
    /// Any match not listed below, as in `Load (roof) [kW]` or `Temp_Avg`.
    Loose,
    /// The name, and brackets that hold no unit for the field: `Temp (roof)`.
    WithBrackets,
    /// A unit that needs a conversion between a level in decibels and its linear quantity:
    /// `Power (dBm)` for a field in watts.
    WithLevelConversion,
    /// A remark after the unit, as in `Temp (°F) #2`, or after a comma for a text field, as in
    /// `Date, GMT+1`.
    WithRemark,
    /// A unit before the name: `km_driven`.
    WithLeadingUnit,
    /// A unit as a suffix, and a remark in brackets: `Temp, °F (S/N 2048)`.
    WithSuffixAndRemark,
    /// A unit as a suffix: `wind_kmh`.
    WithSuffix,
    /// The name alone, or with a unit in brackets: `Temp (°F)`.
    Name,
}

/// One parsed cell of a header.
pub(super) struct HeaderLabel {
    /// The index of the field that the header names.
    pub field: usize,
    pub name_match: NameMatch,
    /// The header's unit: `None` if nothing in the header is a unit, and an error if the unit is
    /// ambiguous or there are two. [`Self::unambiguous_unit`] treats both as no unit.
    pub unit: Option<Result<ColumnUnit, Error>>,
    /// Where in the header the unit is.
    pub source: UnitSource,
    /// The text in the first brackets with words, if the header has no unit: `notches` in
    /// `Level (notches)`. It may be an unknown unit, a unit of the wrong kind or just a remark. The
    /// error for it is slow to build and seldom needed, so only the text is kept.
    pub unparsed_brackets: Option<String>,
    pub remarks: Vec<String>,
}

impl HeaderLabel {
    /// Parses `header` for the field that it matches best, or returns `None` if it matches no
    /// field.
    pub fn parse(header: &str, options: &Options) -> Option<Self> {
        if header.len() > MAX_TEXT
            || !options.names.has_leading_digit && cell::starts_with_number(header)
        {
            return None;
        }
        let header = &cell::normalize_plus_minus(header);
        let labels =
            parse_with_logger_word(header, options).into_iter().chain(best_match(header, options));
        let mut label = labels.max_by_key(|label| label.name_match)?;
        let field = &options.fields[label.field];
        if field.given_header().is_some() {
            // The header that the caller gave, such as `Temp (°F) roof`, was matched whole as the
            // name, although it may include a unit and remarks. Parse it again to find those.
            let whole = AfterName::from_any_header(header, field, options)
                .into_label(field, label.name_match);
            label.remarks.retain(|remark| !whole.remarks.contains(remark));
            label.remarks.extend(whole.remarks);
            if whole.unit.is_some() {
                label = Self { remarks: label.remarks, ..whole };
            }
        }
        if may_be_negated(header, field) {
            // Prefer any better column. If there is none, `columns::assign` refuses this one.
            label.name_match = NameMatch::Loose;
        } else if label
            .unambiguous_unit()
            .is_some_and(|column| field.info.converts_level(&column.unit))
        {
            label.name_match = label.name_match.min(NameMatch::WithLevelConversion);
        }
        Some(label)
    }

    /// Parses `header` for a field whose column the caller chose by number. The header may have any
    /// name.
    pub fn parse_for_field(field: &ColumnOptions, header: &str, options: &Options) -> Self {
        let by_name = Self::parse(header, options).filter(|label| label.field == field.index);
        by_name.unwrap_or_else(|| {
            let header = if header.len() <= MAX_TEXT { header } else { "" };
            let after_name = AfterName::from_any_header(header, field, options);
            let (letter, mut label) =
                (after_name.single_letter_suffix(), after_name.into_label(field, NameMatch::Name));
            // The `C` of `Probe C` may be Celsius, or just the letter after `Probe B`.
            if let Some((letter, ColumnUnit { unit, .. })) = letter.zip(label.unambiguous_unit()) {
                let error = error!(
                    Ambiguous,
                    "`{letter}` may be the unit `{unit}` or part of the name: write the unit \
                     in brackets"
                );
                label.unit = Some(Err(error));
            }
            label
        })
    }

    /// Returns the header's unit, if it has one that is not ambiguous.
    pub fn unambiguous_unit(&self) -> Option<ColumnUnit> {
        self.unit.as_ref()?.as_ref().ok().copied()
    }
}

/// Whether `header` is the name of `field` plus more words, as in `Temp inside (°F)`, and the
/// column has a unit that suits the field. Words for a statistic, as in `Temp max`, do not count.
/// `unit_cell` is the column's cell in the row of units, or is empty.
pub(super) fn is_longer_name(
    header: &str,
    unit_cell: &str,
    field: &ColumnOptions,
    options: &Options,
) -> bool {
    let Some(reader) = options.unit_reader(field).filter(|_| header.len() <= MAX_TEXT) else {
        return false;
    };
    let has_unit = |rest| {
        AfterName::from_any_header(rest, field, options).unambiguous_unit().is_some()
            || reader.parse_standalone(unit_cell).is_ok()
    };
    names_at_start(&cell::normalize_plus_minus(header), options).any(|(named, name, rest)| {
        named.index == field.index && !is_statistic(rest, name, field) && has_unit(rest)
    })
}

/// Returns each field whose name is at the start of `text`, with that name as written and the text
/// after it.
fn names_at_start<'a>(
    text: &'a str,
    options: &'a Options,
) -> impl Iterator<Item = (&'a ColumnOptions, &'a str, &'a str)> {
    // Each word has at least one character, so no name has more than `max_chars` words.
    let cuts = word_spans(text).take(options.names.max_chars).map(|word| text.split_at(word.end));
    cuts.filter_map(|(name, rest)| Some((options.field_named(name)?, name, rest)))
}

/// Tries each way to split `header` into a field's name and the rest, and returns the best match.
///
/// Among equal matches the longer name wins, unless that name is the whole header. With the fields
/// `temp` and `temp_f`, the header `Temp (°F)` matches both, since punctuation is ignored, and is
/// taken for `temp` with a unit.
fn best_match(header: &str, options: &Options) -> Option<HeaderLabel> {
    let mut labels = Vec::new();
    for (field, name, rest) in names_at_start(header, options) {
        // `max_by_key` returns the last of equals, so the front of the list loses a tie.
        let at = if rest.is_empty() { 0 } else { labels.len() };
        labels.insert(at, AfterName::from_text(rest, field, options).match_name(name, field));
    }
    // The brackets may be inside the name: `Wind (km/h) gust` for the field `wind_gust`.
    for brackets in split_at_brackets(header).into_iter().filter(|piece| piece.is_bracketed).take(4)
    {
        let joined = format!("{} {}", &header[..brackets.span.start], &header[brackets.span.end..]);
        for (field, name, rest) in names_at_start(&joined, options) {
            let after_brackets = name.get(brackets.span.start..).unwrap_or("");
            if cell::normalized(after_brackets).next().is_some() {
                let pieces = [vec![brackets.clone()], split_at_brackets(rest)].concat();
                labels.push(AfterName::from_pieces(pieces, field, options).match_name(name, field));
            }
        }
    }
    // The unit may come before the name: `km_driven`.
    let with_leading_unit = word_boundary_splits(header).take(8).find_map(|(start, name)| {
        let field = options.field_named(name)?;
        let unit = Some(Ok(options.unit_reader(field)?.parse_leading_unit(start)?.into()));
        let label =
            AfterName::from_text("", field, options).into_label(field, NameMatch::WithLeadingUnit);
        Some(HeaderLabel { unit, source: UnitSource::Affix, ..label })
    });
    labels.into_iter().flatten().chain(with_leading_unit).max_by_key(|label| label.name_match)
}

/// Parses a header such as `Temp_Avg` or `Mean temp (°F)` for a numeric field, by treating the word
/// from [`LOGGER_WORDS`] as a remark.
fn parse_with_logger_word(header: &str, options: &Options) -> Option<HeaderLabel> {
    let mut words =
        word_spans(header).map(|span| (header[span.clone()].trim_matches(is_word_break), span));
    let (word, span) = words.find(|(word, _)| LOGGER_WORDS.contains(word))?;
    let before = header[..span.start].trim_end_matches(is_word_break);
    let mut label = best_match(format!("{before} {}", &header[span.end..]).trim(), options)?;
    label.remarks.insert(0, word.into());
    options.infos[label.field]
        .is_numeric()
        .then_some(HeaderLabel { name_match: NameMatch::Loose, ..label })
}
