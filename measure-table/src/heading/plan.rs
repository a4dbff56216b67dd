//! Which column fills each field, and in what unit.

use measure_core::__private::table::{ColumnUnit, Quoted, TableError, TableField};
use measure_core::{Converter, Error, ErrorKind, FieldInfo};

use super::header::{Header, quoted_list};
use super::label::Label;
use super::names::Fields;
use super::under::Used;
use crate::cell;
use crate::error;
use crate::reader::{Choice, Remedy};
use crate::split::Record;

pub(crate) struct Column {
    pub index: usize,
    /// Its header, or in want of one its field's name.
    pub name: String,
    /// What a plain number is in.
    pub unit: Option<ColumnUnit>,
    /// From there to the field's `unit`, if it has one and nothing else is done to a plain number.
    pub converter: Option<Converter>,
}

pub(crate) struct Plan {
    pub header: Header,
    /// For each field, its column.
    pub columns: Vec<Option<Column>>,
    /// How many of the rows under the header are no data.
    pub heading_rows: usize,
}

/// The first rows under a header.
pub(crate) struct Below<'a> {
    /// Those that the caller has said are no data. The rest is then all data.
    pub skipped: Option<Vec<Record>>,
    pub rows: &'a mut [Record],
}

pub(crate) fn no_unit(info: &FieldInfo) -> Error {
    let example = info.unit().or(info.kind().map(|kind| kind.base_unit()));
    let example =
        example.map(|unit| format!(", as in `{} ({unit})`", info.name())).unwrap_or_default();
    error!(MissingUnit, "this column has no unit, which its header would give{example}")
        .advising(Remedy::Unit)
}

impl Plan {
    /// `earlier` is the plan of the header that this one repeats.
    pub fn new(
        fields: &Fields,
        header: Header,
        below: Below<'_>,
        earlier: Option<&Self>,
    ) -> Result<Self, Error> {
        let Below { mut skipped, rows } = below;
        for row in &mut *rows {
            header.aligns(row);
        }
        skipped.iter_mut().for_each(|rows| rows.retain_mut(|row| header.aligns(row)));
        let labels = assign(fields, &header)?;
        let used = Used { fields, labels: &labels };
        let (unit_row, heading_rows) = match &skipped {
            _ if header.is_none() => (None, 0),
            Some(skipped) => (used.units_among(skipped), 0),
            None => used.heading(rows, header.separator),
        };
        let (heading, data) = rows.split_at(heading_rows);
        let further =
            heading.rsplit(|row| unit_row.is_some_and(|units| units.line == row.line)).next();
        let planner =
            Planner { used, header: &header, unit_row, further: further.unwrap_or_default(), data };
        let column = |field: usize| {
            planner.column(field, earlier.and_then(|plan| plan.columns[field].as_ref()))
        };
        let columns = (0..labels.len()).map(column).collect::<Result<_, _>>()?;
        Ok(Self { header, columns, heading_rows })
    }

    /// Each field that has a column, and that column.
    pub fn used(&self) -> impl Iterator<Item = (usize, &Column)> + Clone {
        self.columns
            .iter()
            .enumerate()
            .filter_map(|(field, column)| Some((field, column.as_ref()?)))
    }
}

/// For each field, its column and what the header says.
fn assign(fields: &Fields, header: &Header) -> Result<Vec<Option<(usize, Label)>>, Error> {
    let by_position = |field| {
        let column = fields.position(field).filter(|column| *column < header.width)?;
        Some((column, fields.label_for(field, header.record.cell(column).trim())))
    };
    let mut labels: Vec<_> = (0..fields.infos.len()).map(by_position).collect();
    let is_free = |column: usize, label: &Label| {
        fields.position(label.field).is_none()
            && fields.stored().all(|f| fields.position(f) != Some(column))
    };
    let named =
        header.record.numbered().filter_map(|(column, cell)| Some((column, fields.label(cell)?)));
    let mut named: Vec<_> = named.filter(|(column, label)| is_free(*column, label)).collect();
    named.sort_by_key(|(_, label)| std::cmp::Reverse(label.fit));
    for (column, label) in named {
        match &mut labels[label.field] {
            Some((first, held)) if held.fit == label.fit => {
                let (name, record) = (fields.infos[label.field].name(), &header.record);
                let (number, other) = (*first + 1, Quoted(record.cell(*first).trim()));
                let error = error!(Ambiguous, "column {number} {other} is also for `{name}`");
                let error = error.advising(Remedy::ColumnAt).in_field(name);
                return Err(header.blame(
                    error,
                    record,
                    (column, record.cell(column).trim()),
                    &fields.infos[label.field],
                ));
            }
            Some(_) => {}
            free => *free = Some((column, label)),
        }
    }
    Ok(labels)
}

struct Planner<'a> {
    used: Used<'a>,
    header: &'a Header,
    unit_row: Option<&'a Record>,
    /// The rows between that and the data.
    further: &'a [Record],
    data: &'a [Record],
}

impl Planner<'_> {
    fn column(&self, field: usize, earlier: Option<&Column>) -> Result<Option<Column>, Error> {
        let (info, header) = (&self.used.fields.infos[field], self.header);
        let Some((index, label)) = &self.used.labels[field] else {
            let line =
                self.data.first().filter(|_| header.is_none()).unwrap_or(&header.record).line;
            let outcome = self.refuse_no_column(field, earlier.is_some());
            return outcome
                .map(|()| None)
                .map_err(|error| error.in_field(info.name()).on_line(line));
        };
        let name = Some(header.record.cell(*index).trim()).filter(|name| !name.is_empty());
        let name = name.unwrap_or(info.name());
        let unit = self.unit(*index, label, earlier.and_then(|column| column.unit));
        let unit = unit.map_err(|(error, row)| {
            // Only a row under the header may hold a value.
            let is_header = row.line == header.record.line;
            let error = if is_header { error.in_field(info.name()) } else { info.blame(error) };
            header.blame(error, row, (*index, name), info)
        })?;
        let from = unit.filter(ColumnUnit::is_plain);
        let converter =
            from.zip(info.unit()).and_then(|(from, to)| Converter::try_new(from.unit, to).ok());
        Ok(Some(Column { index: *index, name: name.into(), unit, converter }))
    }

    fn refuse_no_column(&self, field: usize, had_one: bool) -> Result<(), Error> {
        let (fields, width) = (self.used.fields, self.header.width);
        let (info, found) = (&fields.infos[field], || quoted_list(self.header.record.cells()));
        Err(match &fields.chosen[field] {
            Some(Choice::Number(number)) => {
                error!(MissingField, "there is no column {number}: the table has {width}")
                    .advising(Remedy::Separator)
            }
            Some(Choice::Header(name)) => error!(
                MissingField,
                "there is no column {}: the header has {}",
                Quoted(name),
                found()
            )
            .advising(Remedy::Column),
            None if !had_one
                && (info.is_computed() || info.is_optional() || info.has_default()) =>
            {
                return Ok(());
            }
            None => error!(MissingField, "no column is for this field: the header has {}", found())
                .advising(Remedy::Column),
        })
    }

    /// The table's own unit comes before the caller's, and that before the one under an earlier
    /// header. An error comes with the row that it is in.
    fn unit(
        &self,
        column: usize,
        label: &Label,
        earlier: Option<ColumnUnit>,
    ) -> Result<Option<ColumnUnit>, (Error, &Record)> {
        let header = &self.header.record;
        let in_header = label.unit.clone().map(|unit| unit.map_err(|error| (error, header)));
        let in_row = self.unit_row.and_then(|row| {
            Some(self.used.unit_in(row, column, label.field)?.map_err(|error| (error, row)))
        });
        let is_remark = |error: &Error| {
            label.has_only_a_remark(header.cell(column), self.used.fields)
                && error.kind() != ErrorKind::WrongDimension
        };
        let may_be_data = matches!((&in_header, &in_row), (Some(Ok(_)), Some(_)));
        let own = match (in_header, in_row) {
            (Some(Ok(above)), Some(Ok(below))) if above != below => {
                let (above, below) = (above.unit, below.unit);
                Some(Err((
                    error!(Ambiguous, "the header says `{above}`, and the row under it `{below}`"),
                    header,
                )))
            }
            (Some(Err((error, _))), below @ Some(Ok(_))) if is_remark(&error) => below,
            (above @ Some(Err(_)), _) | (above, None) => above,
            (_, below) => below,
        };
        let confirmed = |unit| {
            let further = self.further.iter().map(|row| row.cell(column).trim());
            let unit = self.used.fields.confirm(label.field, unit, header.cell(column), further);
            unit.map_err(|error| (error, header))
        };
        match (own.map(|own| own.and_then(confirmed)), self.used.fields.stated[label.field]) {
            (Some(Ok(unit)), _) => Ok(Some(unit)),
            (_, Some(unit)) => Ok(Some(unit.into())),
            (Some(Err((error, row))), None) if may_be_data => {
                Err((error.advising(Remedy::Unit).advising(Remedy::NoUnitRow), row))
            }
            (Some(Err((error, row))), None) => Err((error.advising(Remedy::Unit), row)),
            (None, None) if earlier.is_some() => self.refuse_a_word(column).map(|()| earlier),
            (None, None) => self.refuse_no_unit(column, label).map(|()| None),
        }
    }

    /// An earlier unit does not hold under a word, which may be a new one that cannot be read.
    fn refuse_a_word(&self, column: usize) -> Result<(), (Error, &Record)> {
        let is_word = |cell: &str| {
            let missing = &self.used.fields.missing;
            !missing.has(cell)
                && cell.contains(char::is_alphabetic)
                && !cell::starts_with_number(cell)
        };
        match self.data.first().filter(|row| is_word(row.cell(column).trim())) {
            Some(row) => {
                Err((error!(MissingUnit, "this is not a unit").advising(Remedy::Unit), row))
            }
            None => Ok(()),
        }
    }

    /// With no unit, a column must have them in its cells or be `bare`, and have none just under
    /// it.
    fn refuse_no_unit(&self, column: usize, label: &Label) -> Result<(), (Error, &Record)> {
        let (fields, Some(first)) = (self.used.fields, self.data.first()) else { return Ok(()) };
        let info = &fields.infos[label.field];
        let top = first.cell(column).trim();
        let is_header = || {
            !cell::starts_with_number(top)
                && matches!(fields.label_for(label.field, top).unit, Some(Ok(_)))
        };
        if self.header.is_none() && is_header() {
            let error =
                error!(MissingUnit, "every field has a number, so this row is taken for data");
            return Err((error.advising(Remedy::HeaderLine), first));
        } else if self.used.has_unit(first, column, label) {
            let error = error!(MissingUnit, "this is a unit, but its row is taken for data");
            return Err((error.advising(Remedy::DataLine), first));
        }
        let cells = self.data.iter().map(|row| row.cell(column).trim());
        let mut values = cells.filter(|cell| !fields.missing.has_for(cell, info, None)).peekable();
        let has_plain_numbers = values.peek().is_some()
            && !values.any(|cell| !cell::is_number(cell) && cell.contains(char::is_numeric));
        match info.needs_unit() && has_plain_numbers {
            true => Err((
                no_unit(info),
                if self.header.is_none() { first } else { &self.header.record },
            )),
            false => Ok(()),
        }
    }
}
