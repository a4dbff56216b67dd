//! Which column fills each field. A field's only candidate is used or refused.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::Error;

use super::around::{Used, unit_text};
use super::label::{HeaderLabel, has_minus, resembles};
use super::unit::Assigned;
use crate::error;
use crate::layout::Column;
use crate::options::{ColumnOptions, Options};
use crate::reader::Remedy;
use crate::split::{Header, Record};

/// For each field, its column and what the header says.
pub(super) fn assign(
    header: &Header,
    options: &Options,
) -> Result<Vec<Option<(usize, HeaderLabel)>>, Error> {
    let fields = &options.fields;
    let by_position = |field: &ColumnOptions| {
        let column = field.position().filter(|column| *column < header.width)?;
        Some((column, HeaderLabel::for_field(field, header.cell(column), options)))
    };
    let mut labels: Vec<_> = fields.iter().map(by_position).collect();
    let is_free = |(column, label): &(usize, HeaderLabel)| {
        fields[label.field].position().is_none()
            && fields.iter().all(|field| field.position() != Some(*column))
    };
    let named =
        header.record.numbered().filter_map(|(at, it)| Some((at, HeaderLabel::of(it, options)?)));
    let mut named: Vec<_> = named.filter(is_free).collect();
    named.sort_by_key(|(_, label)| std::cmp::Reverse(label.fit));
    for (column, label) in named {
        let (field, name) = (&fields[label.field], fields[label.field].info.name());
        let refusal = |error: Error| {
            Err(header.locate(error.advising(Remedy::ColumnAt), &header.record, column, field.info))
        };
        match &mut labels[label.field] {
            Some((first, held)) if held.fit == label.fit => {
                let (number, other) = (*first + 1, Quoted(header.cell(*first)));
                return refusal(error!(Ambiguous, "column {number} {other} is also for `{name}`"));
            }
            Some(_) => {}
            None if has_minus(header.cell(column), field) => {
                return refusal(error!(Ambiguous, "this minus may reverse each number's sign"));
            }
            free => *free = Some((column, label)),
        }
    }
    Ok(labels)
}

/// A header with its labels, and the rows around it.
pub(super) struct Heading<'a> {
    pub used: Used<'a>,
    pub header: &'a Header,
    pub unit_row: Option<&'a Record>,
    /// The rows between that and the data.
    pub further: &'a [Record],
    /// The first rows of data.
    pub data: &'a [Record],
}

impl Heading<'_> {
    /// `earlier` is the field's column under the header that this one repeats.
    pub fn column(
        &self,
        field: &ColumnOptions,
        earlier: Option<&Column>,
    ) -> Result<Option<Column>, Error> {
        if let Some((index, label)) = &self.used.labels[field.index] {
            return Assigned { heading: self, field, index: *index, label, earlier }
                .column()
                .map(Some);
        }
        let allowed = field.allow_no_column(self.header, earlier.is_some());
        let allowed = allowed.and_then(|()| self.refuse_a_longer_name(field)).map(|()| None);
        allowed.map_err(|error| error.in_field(field.info.name()).on_line(self.top().line))
    }

    /// `Temp inside (°F)` may be the field `temp` or something else, so it is neither used nor left
    /// out in silence.
    fn refuse_a_longer_name(&self, field: &ColumnOptions) -> Result<(), Error> {
        let options = self.used.options;
        let may_be_its = |&(at, header): &(usize, &str)| {
            let below = self.unit_row.map_or("", |row| unit_text(row.cell(at)));
            resembles(header, below, field, options)
                && !self.is_used(at)
                && HeaderLabel::of(header, options).is_none()
        };
        let Some((at, header)) = self.header.record.numbered().find(may_be_its) else {
            return Ok(());
        };
        let error = error!(Ambiguous, "column {} {} may be for this field", at + 1, Quoted(header));
        Err(error.advising(Remedy::Column).advising(Remedy::NoColumn))
    }

    /// The header, or in want of one the first row.
    pub fn top(&self) -> &Record {
        self.data.first().filter(|_| self.header.is_none()).unwrap_or(&self.header.record)
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.used.labels.iter().flatten().any(|(used, _)| *used == column)
    }
}
