//! One cell of a header: the field that it names, and what stands `beside` that name.

mod affix;
mod beside;
mod remarks;

pub(super) use remarks::{confirm, has_minus, is_statistic};

use measure_core::__private::table::{ColumnUnit, MAX_TEXT, TableField};
use measure_core::Error;

use super::words::READINGS;
use crate::layout::UnitSource;
use crate::options::{ColumnOptions, Options};
use crate::split::pieces::{is_gap, pieces, splits, word_spans};
use crate::{cell, error};
use beside::Beside;

/// How well a header names a field. A later one beats an earlier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NameMatch {
    /// In any other way, as in `Load (roof) [kW]` or `Temp_Avg`.
    Loose,
    /// The name, and brackets that hold no unit of the field's.
    WithBrackets,
    /// As in `Power (dBm)`, for a field in watts.
    Across,
    /// As in `Temp (°F) #2`, or for text `Date, GMT+1`.
    WithRemark,
    WithLead,
    /// As in `Temp, °F (S/N 2048)`.
    WithSuffixAndRemark,
    WithSuffix,
    Name,
}

pub(super) struct HeaderLabel {
    pub field: usize,
    pub fit: NameMatch,
    /// `None` if nothing in the header reads as a unit.
    pub unit: Option<Result<ColumnUnit, Error>>,
    pub source: UnitSource,
    /// The first brackets, if none holds a unit. Their error is slow to write, and seldom needed.
    pub not_a_unit: Option<String>,
    pub remarks: Vec<String>,
}

impl HeaderLabel {
    /// The best of the fields that `header` could name.
    pub fn of(header: &str, options: &Options) -> Option<Self> {
        if header.len() > MAX_TEXT
            || !options.names.has_numbered && cell::starts_with_number(header)
        {
            return None;
        }
        let header = &cell::with_plus_minus(header);
        let labels = of_a_reading(header, options).into_iter().chain(best(header, options));
        let mut label = labels.max_by_key(|label| label.fit)?;
        let field = &options.fields[label.field];
        if field.named_header().is_some() {
            // The caller's name may have a unit and remarks in it, or brackets that are neither.
            let whole = Beside::any_name(header, field, options).label(field, label.fit);
            label.remarks.retain(|remark| !whole.remarks.contains(remark));
            label.remarks.extend(whole.remarks);
            if whole.unit.is_some() {
                label = Self { remarks: label.remarks, ..whole };
            }
        }
        if has_minus(header, field) {
            label.fit = NameMatch::Loose;
        } else if label.known_unit().is_some_and(|column| field.info.converts_level(&column.unit)) {
            label.fit = label.fit.min(NameMatch::Across);
        }
        Some(label)
    }

    /// What `header` says of a field that the caller has put under it by its number.
    pub fn for_field(field: &ColumnOptions, header: &str, options: &Options) -> Self {
        Self::of(header, options).filter(|label| label.field == field.index).unwrap_or_else(|| {
            let header = if header.len() <= MAX_TEXT { header } else { "" };
            let beside = Beside::any_name(header, field, options);
            let (letter, mut label) = (beside.letter(), beside.label(field, NameMatch::Name));
            // `Probe C` may follow `Probe B`.
            if let Some((letter, ColumnUnit { unit, .. })) = letter.zip(label.known_unit()) {
                let error =
                    error!(Ambiguous, "`{letter}` may be the unit `{unit}`, or part of the name");
                label.unit = Some(Err(error));
            }
            label
        })
    }

    pub fn known_unit(&self) -> Option<ColumnUnit> {
        self.unit.as_ref()?.as_ref().ok().copied()
    }
}

/// Whether `header` is the name of `field` and further words, as `Temp inside (°F)` is, and has a
/// unit of the field's kind. `below` is its cell in the row of units.
pub(super) fn resembles(
    header: &str,
    below: &str,
    field: &ColumnOptions,
    options: &Options,
) -> bool {
    let Some(units) = options.units(field).filter(|_| header.len() <= MAX_TEXT) else {
        return false;
    };
    let has_unit = |rest| {
        Beside::any_name(rest, field, options).known_unit().is_some() || units.apart(below).is_ok()
    };
    names_at_start(&cell::with_plus_minus(header), options).any(|(named, name, rest)| {
        named.index == field.index && !is_statistic(rest, name, field) && has_unit(rest)
    })
}

/// Each field whose name starts `text`, with that name and the text after it.
fn names_at_start<'a>(
    text: &'a str,
    options: &'a Options,
) -> impl Iterator<Item = (&'a ColumnOptions, &'a str, &'a str)> {
    let cuts = word_spans(text).take(options.names.longest).map(|word| text.split_at(word.end));
    cuts.filter_map(|(name, rest)| Some((options.named(name)?, name, rest)))
}

/// Of those that fit equally well, a longer name wins, unless it takes in the whole header.
fn best(header: &str, options: &Options) -> Option<HeaderLabel> {
    let mut labels = Vec::new();
    for (field, name, rest) in names_at_start(header, options) {
        let at = if rest.is_empty() { 0 } else { labels.len() };
        labels.insert(at, Beside::text(rest, field, options).after(name, field));
    }
    // `Wind (km/h) gust`, for the field `wind_gust`.
    for pair in pieces(header).into_iter().filter(|piece| piece.is_bracketed).take(4) {
        let joined = format!("{} {}", &header[..pair.span.start], &header[pair.span.end..]);
        for (field, name, rest) in names_at_start(&joined, options) {
            if name.get(pair.span.start..).is_some_and(|words| cell::key(words).next().is_some()) {
                let pieces = [vec![pair.clone()], pieces(rest)].concat();
                labels.push(Beside::pieces(pieces, field, options).after(name, field));
            }
        }
    }
    // `km_driven`.
    let with_lead = splits(header).take(8).find_map(|(lead, name)| {
        let field = options.named(name)?;
        let unit = Some(Ok(options.units(field)?.lead(lead)?.into()));
        let label = Beside::text("", field, options).label(field, NameMatch::WithLead);
        Some(HeaderLabel { unit, source: UnitSource::Affix, ..label })
    });
    labels.into_iter().flatten().chain(with_lead).max_by_key(|label| label.fit)
}

/// `Temp_Avg` or `Mean temp (°F)`, which is read without that word.
fn of_a_reading(header: &str, options: &Options) -> Option<HeaderLabel> {
    let mut words =
        word_spans(header).map(|span| (header[span.clone()].trim_matches(is_gap), span));
    let (word, span) = words.find(|(word, _)| READINGS.has(word))?;
    let before = header[..span.start].trim_end_matches(is_gap);
    let mut label = best(format!("{before} {}", &header[span.end..]).trim(), options)?;
    label.remarks.insert(0, word.into());
    options.infos[label.field]
        .is_numeric()
        .then_some(HeaderLabel { fit: NameMatch::Loose, ..label })
}
