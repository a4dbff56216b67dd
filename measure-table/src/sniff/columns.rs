//! Which column fills each field. A field's only candidate is used or refused.

use measure_core::__private::table::{Quoted, TableError, TableField};
use measure_core::Error;

use super::Sniffer;
use super::around::{Used, unit_text};
use super::label::{Label, has_minus};
use crate::cell::quoted_list;
use crate::error;
use crate::layout::Column;
use crate::options::Field;
use crate::reader::{Choice, Remedy};
use crate::split::{Header, Record};

impl Sniffer {
    /// For each field, its column and what the header says.
    pub(super) fn assign(&self, header: &Header) -> Result<Vec<Option<(usize, Label)>>, Error> {
        let fields = &self.options.fields;
        let by_position = |field: &Field| {
            let column = field.position().filter(|column| *column < header.width)?;
            Some((column, self.label_for(field, header.cell(column))))
        };
        let mut labels: Vec<_> = fields.iter().map(by_position).collect();
        let is_free = |(column, label): &(usize, Label)| {
            fields[label.field].position().is_none()
                && fields.iter().all(|field| field.position() != Some(*column))
        };
        let named = header.record.numbered().filter_map(|(at, cell)| Some((at, self.label(cell)?)));
        let mut named: Vec<_> = named.filter(is_free).collect();
        named.sort_by_key(|(_, label)| std::cmp::Reverse(label.fit));
        for (column, label) in named {
            let (field, name) = (&fields[label.field], fields[label.field].info.name());
            let error = match &mut labels[label.field] {
                Some((first, held)) if held.fit == label.fit => {
                    let (number, other) = (*first + 1, Quoted(header.cell(*first)));
                    error!(Ambiguous, "column {number} {other} is also for `{name}`")
                }
                Some(_) => continue,
                None if has_minus(header.cell(column), field) => {
                    error!(Ambiguous, "the minus before the name may reverse each number's sign")
                }
                free => {
                    *free = Some((column, label));
                    continue;
                }
            };
            let error = error.advising(Remedy::ColumnAt).in_field(name);
            return Err(header.locate(error, &header.record, column, field.info));
        }
        Ok(labels)
    }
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
    pub fn column(&self, field: &Field, earlier: Option<&Column>) -> Result<Option<Column>, Error> {
        let (info, header) = (field.info, self.header);
        let Some((index, label)) = &self.used.labels[field.index] else {
            let row = self.data.first().filter(|_| header.is_none()).unwrap_or(&header.record);
            let outcome = self.refuse_no_column(field, earlier.is_some());
            return outcome.map(|()| None).map_err(|it| it.in_field(info.name()).on_line(row.line));
        };
        let further = self.further.iter().map(|row| row.cell(*index).trim());
        let remarks = label.remarks.iter().map(String::as_str).chain(further);
        let remarks: Vec<_> = remarks.filter(|remark| !remark.is_empty()).collect();
        let mut column = Column {
            field: info,
            index: *index,
            header: header.cell(*index).into(),
            unit: None,
            unit_column: None,
            remark: (!remarks.is_empty()).then(|| remarks.join(", ")),
        };
        self.find_unit(&mut column, field, label, &remarks, earlier).map_err(|(error, row)| {
            // Only a row under the header may hold a value.
            let is_header = row.line == header.record.line;
            let error = if is_header { error.in_field(info.name()) } else { info.blame(error) };
            header.locate(error, row, *index, info)
        })?;
        Ok(Some(column))
    }

    fn refuse_no_column(&self, field: &Field, had_one: bool) -> Result<(), Error> {
        let (info, width) = (field.info, self.header.width);
        let found = || quoted_list(self.header.record.cells());
        let may_have_none =
            !had_one && (info.is_computed() || info.is_optional() || info.has_default());
        Err(match &field.column {
            Some(Choice::Number(number)) => {
                error!(MissingField, "there is no column {number}: the table has {width}")
                    .advising(Remedy::Separator)
            }
            Some(Choice::Header(name)) => {
                let (name, found) = (Quoted(name), found());
                error!(MissingField, "there is no column {name}: the header has {found}")
                    .advising(Remedy::Column)
            }
            Some(Choice::NoColumn) if may_have_none => return Ok(()),
            Some(Choice::NoColumn) => {
                error!(
                    MissingField,
                    "`no_column` is only for an `Option` or a field with a default"
                )
            }
            None if may_have_none => return self.refuse_a_longer_name(field),
            None => error!(MissingField, "no column is for this field: the header has {}", found())
                .advising(Remedy::Column),
        })
    }

    /// `Temp inside (°F)` may be the field `temp` or something else, so it is neither used nor left
    /// out in silence.
    fn refuse_a_longer_name(&self, field: &Field) -> Result<(), Error> {
        let sniffer = self.used.sniffer;
        let resembles = |&(at, header): &(usize, &str)| {
            let in_row = self.unit_row.zip(sniffer.options.units(field));
            let has_unit =
                in_row.is_some_and(|(row, units)| units.apart(unit_text(row.cell(at))).is_ok());
            !self.is_used(at)
                && sniffer.resembles(field, header, has_unit)
                && sniffer.label(header).is_none()
        };
        self.header.record.numbered().find(resembles).map_or(Ok(()), |(at, header)| {
            let error =
                error!(Ambiguous, "column {} {} may be for this field", at + 1, Quoted(header));
            Err(error.advising(Remedy::Column).advising(Remedy::NoColumn))
        })
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.used.labels.iter().flatten().any(|(used, _)| *used == column)
    }
}
