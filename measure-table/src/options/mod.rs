//! A reader's options, checked against the fields of a struct.

mod field;
mod names;

pub(crate) use field::{ColumnOptions, names_of};

use measure_core::__private::table::{Quoted, TableError, TableField, mark_of};
use measure_core::{AnyUnit, DecimalMark, Error, FieldInfo, Parser};

use crate::error;
use crate::missing::Missing;
use crate::reader::{ColumnChoice, NamedUnit, Reader};
use crate::split::{Separator, Standard, Stated};
use crate::unit::UnitReader;
use names::HeaderNames;

pub(crate) struct Options {
    pub infos: &'static [FieldInfo],
    /// One for each of `infos`.
    pub fields: Vec<ColumnOptions>,
    pub names: HeaderNames,
    pub encoding: Option<Standard>,
    pub separator: Option<Separator>,
    pub header_line: Option<u64>,
    pub data_line: Option<u64>,
    pub parser: Parser<'static>,
    pub missing: Missing,
    pub is_strict: bool,
}

impl Options {
    pub fn new(reader: Reader, infos: &'static [FieldInfo]) -> Result<Self, Error> {
        let field = |(index, info)| ColumnOptions {
            index,
            info,
            column: None,
            unit: None,
            unit_column: None,
        };
        let mut fields: Vec<_> = infos.iter().enumerate().map(field).collect();
        for (name, choice) in reader.columns {
            let index = find(infos, &name, |field| !field.is_computed()).ok_or_else(|| {
                error!(UnknownField, "a column is named for {}, which is no field", Quoted(&name))
            })?;
            if matches!(choice, ColumnChoice::Number(0)) {
                let error = error!(OutOfRange, "columns are counted from 1");
                return Err(error.in_field(infos[index].name()));
            }
            fields[index].column = Some(choice);
        }
        for (name, named) in reader.units {
            let (index, unit) = fit_unit(infos, &name, named.unit)?;
            if named.is_forced || !fields[index].has_forced_unit() {
                fields[index].unit = Some(NamedUnit { unit, ..named });
            }
        }
        for (name, header) in reader.unit_columns {
            fields[field_with_unit(infos, &name)?].unit_column = Some(header);
        }
        check_lines(reader.header_line, reader.data_line)?;
        Ok(Self {
            infos,
            names: HeaderNames::new(&fields),
            fields,
            encoding: reader.encoding.as_ref().map(Stated::resolve).transpose()?,
            separator: reader.separator,
            header_line: reader.header_line,
            data_line: reader.data_line,
            parser: reader.parser,
            missing: Missing::new(&reader.missing),
            is_strict: reader.is_strict,
        })
    }

    /// The field that `name` stands for, whatever its case, accents and punctuation.
    pub fn named(&self, name: &str) -> Option<&ColumnOptions> {
        self.names.find(name, &self.fields)
    }

    /// The fields that a column may fill.
    pub fn wanted(&self) -> impl Iterator<Item = &ColumnOptions> + Clone {
        self.fields.iter().filter(|field| field.is_wanted())
    }

    /// Whether the caller has said that there is no header, by giving every field a number.
    pub fn has_no_header(&self) -> bool {
        self.header_line.is_none()
            && self.wanted().next().is_some()
            && self.wanted().all(|field| field.position().is_some())
    }

    /// `None` if the field has no unit.
    pub fn units(&self, field: &ColumnOptions) -> Option<UnitReader<'_>> {
        UnitReader::new(field.info, &self.parser)
    }

    /// The caller's decimal mark, or else the field's, or else that of the `table`.
    #[inline(always)]
    pub fn mark_for(&self, field: &FieldInfo, table: Option<DecimalMark>) -> Option<DecimalMark> {
        match field.decimal_mark() {
            Some(own) => mark_of(&self.parser).or(Some(own)),
            None => table,
        }
    }
}

/// The index of the field that is called `name`, and `unit` as one of that field's kind.
pub(crate) fn fit_unit(
    fields: &[FieldInfo],
    name: &str,
    unit: AnyUnit,
) -> Result<(usize, AnyUnit), Error> {
    let index = field_with_unit(fields, name)?;
    let field = &fields[index];
    Ok((index, field.fit(unit).map_err(|error| error.in_field(field.name()))?))
}

fn field_with_unit(fields: &[FieldInfo], name: &str) -> Result<usize, Error> {
    find(fields, name, |field| field.kind().is_some()).ok_or_else(|| {
        error!(UnknownField, "a unit is named for {}, which is no field with a unit", Quoted(name))
    })
}

fn find(fields: &[FieldInfo], name: &str, is_allowed: fn(&FieldInfo) -> bool) -> Option<usize> {
    fields.iter().position(|field| names_of(field).any(|own| own == name) && is_allowed(field))
}

fn check_lines(header: Option<u64>, data: Option<u64>) -> Result<(), Error> {
    match (header, data) {
        (Some(0), _) | (_, Some(0)) => Err(error!(OutOfRange, "lines are counted from 1")),
        (Some(header), Some(data)) if data <= header => Err(error!(
            OutOfRange,
            "`data_line` is {data}, which is not under the header on line {header}"
        )),
        _ => Ok(()),
    }
}
