//! Chooses the column that fills each field ([`assign`]), and then builds that field's [`Column`]
//! or reports that it has none ([`Heading::column`]). [`super::layout_under`] calls both.
//!
//! If only one column could be a field's, that column is either used or reported in an error. It is
//! never ignored silently, which would leave an optional field empty in every row.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::Error;

use super::heading_rows::{UsedColumns, unit_text};
use super::label::{HeaderLabel, is_longer_name, may_be_negated};
use super::unit::AssignedColumn;
use crate::error;
use crate::layout::Column;
use crate::options::{ColumnOptions, Options};
use crate::reader::Remedy;
use crate::split::{Header, Record};

/// Returns, for each field, the index of its column and that column's parsed header, or `None` if
/// no column matches.
///
/// It is an error if a field's two best columns match equally well, or if the best header starts
/// with a minus sign.
pub(super) fn assign(
    header: &Header,
    options: &Options,
) -> Result<Vec<Option<(usize, HeaderLabel)>>, Error> {
    let fields = &options.fields;
    let given_by_number = |field: &ColumnOptions| {
        let column = field.given_index().filter(|column| *column < header.width)?;
        Some((column, HeaderLabel::parse_for_field(field, header.cell(column), options)))
    };
    let mut labels: Vec<_> = fields.iter().map(given_by_number).collect();
    // A field or a column that the caller chose by number is not also matched by name.
    let is_free = |(column, label): &(usize, HeaderLabel)| {
        fields[label.field].given_index().is_none()
            && fields.iter().all(|field| field.given_index() != Some(*column))
    };
    let by_name = header
        .record
        .numbered()
        .filter_map(|(at, it)| Some((at, HeaderLabel::parse(it, options)?)));
    let mut by_name: Vec<_> = by_name.filter(is_free).collect();
    // The best matches come first, so the first column for each field is the one to keep.
    by_name.sort_by_key(|(_, label)| std::cmp::Reverse(label.name_match));
    for (column, label) in by_name {
        let (field, name) = (&fields[label.field], fields[label.field].info.name());
        let refusal = |error: Error| {
            Err(header.add_location(
                error.with_advice(Remedy::ColumnAt),
                &header.record,
                column,
                field.info,
            ))
        };
        match &mut labels[label.field] {
            Some((first, first_label)) if first_label.name_match == label.name_match => {
                let (number, other) = (*first + 1, Quoted(header.cell(*first)));
                return refusal(error!(
                    Ambiguous,
                    "two columns match one field: column {number} {other} is also for \
                     `{name}`. Rename one of them"
                ));
            }
            Some(_) => {}
            None if may_be_negated(header.cell(column), field) => {
                return refusal(error!(
                    Ambiguous,
                    "the minus sign in this header may mean that the numbers are negated: \
                     remove it if they are not"
                ));
            }
            empty => *empty = Some((column, label)),
        }
    }
    Ok(labels)
}

/// A header and the rows around it, from which each field's [`Column`] is worked out.
pub(super) struct Heading<'a> {
    pub used: UsedColumns<'a>,
    pub header: &'a Header,
    pub unit_row: Option<&'a Record>,
    /// The rows between the row of units and the data, such as a data logger's `Avg,Smp`. Their
    /// cells count as remarks on the columns.
    pub remark_rows: &'a [Record],
    /// The first rows of data.
    pub data: &'a [Record],
}

impl Heading<'_> {
    /// Builds the column of `field`, or returns `None` if the field has none and needs none. Under
    /// a repeated header, `earlier` is the field's column under the previous header.
    pub fn column(
        &self,
        field: &ColumnOptions,
        earlier: Option<&Column>,
    ) -> Result<Option<Column>, Error> {
        if let Some((index, label)) = &self.used.labels[field.index] {
            return AssignedColumn { heading: self, field, index: *index, label, earlier }
                .column()
                .map(Some);
        }
        let allowed = field.check_column_may_be_absent(self.header, earlier.is_some());
        let allowed = allowed.and_then(|()| self.refuse_a_longer_name(field)).map(|()| None);
        allowed.map_err(|error| error.in_field(field.info.name()).on_line(self.first_row().line))
    }

    /// Returns an error if an unused column has the field's name plus more words, and a unit that
    /// suits the field. `Temp inside (°F)` may or may not be the field `temp`, so the caller has to
    /// decide.
    fn refuse_a_longer_name(&self, field: &ColumnOptions) -> Result<(), Error> {
        let options = self.used.options;
        let may_be_the_field = |&(at, header): &(usize, &str)| {
            let unit_cell = self.unit_row.map_or("", |row| unit_text(row.cell(at)));
            is_longer_name(header, unit_cell, field, options)
                && !self.is_used(at)
                && HeaderLabel::parse(header, options).is_none()
        };
        let Some((at, header)) = self.header.record.numbered().find(may_be_the_field) else {
            return Ok(());
        };
        let error = error!(
            Ambiguous,
            "cannot tell whether column {} {} holds this field or something else",
            at + 1,
            Quoted(header)
        );
        Err(error.with_advice(Remedy::Column).with_advice(Remedy::NoColumn))
    }

    /// Returns the header, or the first row of data if there is no header. An error about a whole
    /// column points to this row.
    pub fn first_row(&self) -> &Record {
        self.data.first().filter(|_| self.header.is_placeholder()).unwrap_or(&self.header.record)
    }

    /// Whether the column at index `column` fills a field.
    pub fn is_used(&self, column: usize) -> bool {
        self.used.labels.iter().flatten().any(|(used, _)| *used == column)
    }
}
