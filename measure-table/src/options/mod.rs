//! Checks the options of a [`Reader`] against the fields of the row's struct, and arranges them by
//! field for the rest of the crate. The writer checks its `unit` option here too, with
//! [`fit_unit`].

mod field;
mod names;

pub(crate) use field::{ColumnOptions, names_of};

use measure_core::__private::table::{Quoted, TableError, TableField, decimal_mark_of};
use measure_core::{AnyUnit, DecimalMark, Error, FieldInfo, Parser};

use crate::error;
use crate::missing::MissingValues;
use crate::reader::{ColumnChoice, GivenUnit, Reader};
use crate::split::{EncodingChoice, Separator, WhatwgEncoding};
use crate::unit::UnitReader;
use names::HeaderNames;

/// A reader's options, validated for one struct. An `Option` is `None` where the caller left the
/// choice to the reader.
pub(crate) struct Options {
    /// The fields of the struct.
    pub infos: &'static [FieldInfo],
    /// The options for each field, in the same order as `infos`.
    pub fields: Vec<ColumnOptions>,
    /// The index for [`Self::field_named`].
    pub names: HeaderNames,
    pub encoding: Option<WhatwgEncoding>,
    pub separator: Option<Separator>,
    pub header_line: Option<u64>,
    pub data_line: Option<u64>,
    /// The parser for units and cells, which also holds the `decimal_mark` option.
    pub parser: Parser<'static>,
    pub missing: MissingValues,
    pub is_strict: bool,
}

impl Options {
    pub fn new(reader: Reader, infos: &'static [FieldInfo]) -> Result<Self, Error> {
        let field = |(index, info)| ColumnOptions {
            index,
            info,
            given_column: None,
            given_unit: None,
            given_unit_column: None,
        };
        let mut fields: Vec<_> = infos.iter().enumerate().map(field).collect();
        for (name, choice) in reader.columns {
            let index =
                find_field(infos, &name, |field| !field.is_computed()).ok_or_else(|| {
                    error!(
                        UnknownField,
                        "cannot choose a column for {}: the struct has no such field, or the field \
                         is computed",
                        Quoted(&name)
                    )
                })?;
            if matches!(choice, ColumnChoice::Number(0)) {
                let error = error!(OutOfRange, "`column_at` is 0, but columns are counted from 1");
                return Err(error.in_field(infos[index].name()));
            }
            fields[index].given_column = Some(choice);
        }
        for (name, given) in reader.units {
            let (index, unit) = fit_unit(infos, &name, given.unit)?;
            // `force_unit` wins over `unit`, whichever was called first.
            if given.is_forced || !fields[index].has_forced_unit() {
                fields[index].given_unit = Some(GivenUnit { unit, ..given });
            }
        }
        for (name, header) in reader.unit_columns {
            fields[field_with_unit(infos, &name)?].given_unit_column = Some(header);
        }
        check_lines(reader.header_line, reader.data_line)?;
        Ok(Self {
            infos,
            names: HeaderNames::new(&fields),
            fields,
            encoding: reader.encoding.as_ref().map(EncodingChoice::resolve).transpose()?,
            separator: reader.separator,
            header_line: reader.header_line,
            data_line: reader.data_line,
            parser: reader.parser,
            missing: MissingValues::new(&reader.missing),
            is_strict: reader.is_strict,
        })
    }

    /// Returns the field that a column called `name` would fill, ignoring case, accents and
    /// punctuation.
    pub fn field_named(&self, name: &str) -> Option<&ColumnOptions> {
        self.names.find(name, &self.fields)
    }

    /// Returns the fields that may be read from a column.
    pub fn fields_to_read(&self) -> impl Iterator<Item = &ColumnOptions> + Clone {
        self.fields.iter().filter(|field| field.is_read_from_table())
    }

    /// Whether the options imply that the table has no header: every field to be read has a column
    /// number, and `header_line` is not set.
    pub fn has_no_header(&self) -> bool {
        self.header_line.is_none()
            && self.fields_to_read().next().is_some()
            && self.fields_to_read().all(|field| field.given_index().is_some())
    }

    /// Returns a parser for the units of `field`, or `None` if the field has no unit.
    pub fn unit_reader(&self, field: &ColumnOptions) -> Option<UnitReader<'_>> {
        UnitReader::new(field.info, &self.parser)
    }

    /// Returns the decimal mark for the cells of `field`: the caller's mark, or else the mark of
    /// the field's own `parser`, or else `table`. `table` is the layout's mark, which equals the
    /// caller's if the caller gave one.
    #[inline(always)]
    pub fn mark_for(&self, field: &FieldInfo, table: Option<DecimalMark>) -> Option<DecimalMark> {
        match field.decimal_mark() {
            Some(of_field) => decimal_mark_of(&self.parser).or(Some(of_field)),
            None => table,
        }
    }
}

/// Looks up the field called `name`, and checks that `unit` suits it. Returns the field's index,
/// and `unit` as a unit of the field's kind.
pub(crate) fn fit_unit(
    fields: &[FieldInfo],
    name: &str,
    unit: AnyUnit,
) -> Result<(usize, AnyUnit), Error> {
    let index = field_with_unit(fields, name)?;
    let field = &fields[index];
    Ok((index, field.fit(unit).map_err(|error| error.in_field(field.name()))?))
}

/// Returns the index of the field called `name`, which must have a unit.
fn field_with_unit(fields: &[FieldInfo], name: &str) -> Result<usize, Error> {
    find_field(fields, name, |field| field.kind().is_some()).ok_or_else(|| {
        error!(
            UnknownField,
            "cannot set a unit for {}: the struct has no such field, or the field has \
             no unit",
            Quoted(name)
        )
    })
}

/// Returns the index of the field that has `name` as its exact name or alias, and passes
/// `is_allowed`.
fn find_field(
    fields: &[FieldInfo],
    name: &str,
    is_allowed: fn(&FieldInfo) -> bool,
) -> Option<usize> {
    fields.iter().position(|field| names_of(field).any(|it| it == name) && is_allowed(field))
}

/// Validates the `header_line` and `data_line` options.
fn check_lines(header: Option<u64>, data: Option<u64>) -> Result<(), Error> {
    match (header, data) {
        (Some(0), _) | (_, Some(0)) => Err(error!(
            OutOfRange,
            "`header_line` or `data_line` is 0, but lines are counted from 1"
        )),
        (Some(header), Some(data)) if data <= header => Err(error!(
            OutOfRange,
            "`data_line` is {data}, but the data must start below the header on line \
             {header}"
        )),
        _ => Ok(()),
    }
}
