//! One cell of a header: the field that it names, and what stands `beside` that name.

mod affix;
mod beside;
mod cuts;
mod remarks;

pub(super) use cuts::pieces;
pub(super) use remarks::{confirm, has_minus};

use measure_core::__private::table::{ColumnUnit, MAX_TEXT, TableField};
use measure_core::Error;

use super::Sniffer;
use super::names::with_plus_minus;
use super::words::READINGS;
use crate::cell;
use crate::layout::UnitSource;
use crate::options::Field;
use cuts::{Piece, is_gap, name_ends, splits};

/// How well a header names a field. A later one beats an earlier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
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

pub(super) struct Label {
    pub field: usize,
    pub fit: Fit,
    /// `None` if the header says nothing of a unit.
    pub unit: Option<Result<ColumnUnit, Error>>,
    pub source: UnitSource,
    /// Whether brackets that were refused as the unit are a remark, if the unit stands elsewhere.
    pub may_be_a_remark: bool,
    pub remarks: Vec<String>,
}

impl Label {
    fn new(field: &Field, unit: Option<ColumnUnit>, source: UnitSource) -> Self {
        let (field, unit) = (field.index, unit.map(Ok));
        Self { field, fit: Fit::Name, unit, source, may_be_a_remark: false, remarks: Vec::new() }
    }

    pub fn known_unit(&self) -> Option<ColumnUnit> {
        self.unit.as_ref()?.as_ref().ok().copied()
    }
}

impl Sniffer {
    /// The best of the fields that `header` could name.
    pub(super) fn label(&self, header: &str) -> Option<Label> {
        if header.len() > MAX_TEXT || !self.names.has_numbered && cell::starts_with_number(header) {
            return None;
        }
        let header = &with_plus_minus(header);
        let label = self.best(header).into_iter().chain(self.of_a_reading(header));
        let mut label = label.rev().max_by_key(|label| label.fit)?;
        let field = &self.options.fields[label.field];
        if has_minus(header, field) {
            label.fit = Fit::Loose;
        } else if label.known_unit().is_some_and(|column| field.info.crosses(&column.unit)) {
            label.fit = label.fit.min(Fit::Across);
        }
        Some(label)
    }

    /// What `header` says of the unit of a field that the caller has put under it by its number.
    pub(super) fn label_for(&self, field: &Field, header: &str) -> Label {
        let own = self.label(header).filter(|label| label.field == field.index);
        own.unwrap_or_else(|| self.under_any_name(field, header))
    }

    /// Whether `header` is the name of `field` and further words, as `Temp inside (°F)` is, and it
    /// has a unit of the field's kind. With `has_unit`, a row of units has given one.
    pub(super) fn resembles(&self, field: &Field, header: &str, has_unit: bool) -> bool {
        let units = self.options.units(field).filter(|_| header.len() <= MAX_TEXT);
        let (Some(units), header) = (units, &with_plus_minus(header)) else { return false };
        let is_unit = |piece: &Piece<'_>| match piece.is_bracketed {
            true => units.apart(piece.text).is_ok(),
            false => {
                splits(piece.text).any(|(_, end)| units.suffix(end).is_some_and(|it| it.is_ok()))
            }
        };
        self.names_at_start(header).any(|(named, name, rest)| {
            named.index == field.index
                && !remarks::names_another_statistic(rest, name, field)
                && (has_unit || pieces(rest).iter().any(is_unit))
        })
    }

    /// Each field whose name starts `text`, with that name and the text after it.
    fn names_at_start<'t>(
        &self,
        text: &'t str,
    ) -> impl Iterator<Item = (&Field, &'t str, &'t str)> {
        // A slash stays with what follows, which it may make a rate.
        let ends = name_ends(text).map(|end| text[..end].trim_end_matches([' ', '/']).len());
        let cuts = ends.take(self.names.longest).map(|end| text.split_at(end));
        cuts.filter_map(|(name, rest)| Some((self.names.find(name, &self.options)?, name, rest)))
    }

    /// Of those that fit equally well, a longer name wins, unless it takes in the whole header.
    fn best(&self, header: &str) -> Option<Label> {
        let first = self.names_at_start(header).filter_map(|(field, name, rest)| {
            let is_a_unit =
                self.options.units(field).and_then(|units| units.suffix(rest)).is_some();
            let whole = is_a_unit.then(|| vec![Piece::loose(rest, 0..rest.len())]);
            Some((
                self.beside(field, name, &whole.unwrap_or_else(|| pieces(rest)))?,
                !rest.is_empty(),
            ))
        });
        let others = self.with_lead(header).into_iter().chain(self.around_brackets(header));
        let labels = first.chain(others.map(|label| (label, true)));
        labels.max_by_key(|(label, has_rest)| (label.fit, *has_rest)).map(|(label, _)| label)
    }

    /// `Wind (km/h) gust`, for the field `wind_gust`.
    fn around_brackets(&self, header: &str) -> Vec<Label> {
        let mut labels = Vec::new();
        for pair in pieces(header).into_iter().filter(|piece| piece.is_bracketed).take(4) {
            let joined = format!("{} {}", &header[..pair.span.start], &header[pair.span.end..]);
            let names = self
                .names_at_start(&joined)
                .filter(|(_, name, _)| name.len() > pair.span.start + 1);
            labels.extend(names.filter_map(|(field, name, rest)| {
                self.beside(field, name, &[vec![pair.clone()], pieces(rest)].concat())
            }));
        }
        labels
    }

    /// `km_driven`.
    fn with_lead(&self, header: &str) -> Option<Label> {
        splits(header).take(8).find_map(|(lead, name)| {
            let field = self.names.find(name, &self.options)?;
            let unit = self.options.units(field)?.lead(lead)?;
            Some(Label {
                fit: Fit::WithLead,
                ..Label::new(field, Some(unit.into()), UnitSource::Affix)
            })
        })
    }

    /// `Temp_Avg` or `Mean temp (°F)`, which is read without that word.
    fn of_a_reading(&self, header: &str) -> Option<Label> {
        let mut start = 0;
        let spans = name_ends(header).map(|end| std::mem::replace(&mut start, end)..end);
        let mut words = spans.map(|span| (header[span.clone()].trim_matches(is_gap), span));
        let (word, span) = words.find(|(word, _)| READINGS.has(word))?;
        let mut label = self.best(&format!("{} {}", &header[..span.start], &header[span.end..]))?;
        label.remarks.insert(0, word.into());
        self.options.fields[label.field]
            .info
            .is_numeric()
            .then_some(Label { fit: Fit::Loose, ..label })
    }
}
