//! Reads a table: its heading, and then row after row.

use std::fmt;
use std::io::Read;
use std::marker::PhantomData;

use measure_core::__private::table::TableError;
use measure_core::{Error, ErrorKind, FieldInfo, FromPairs};

use super::data::{Ahead, Cells, totals};
use super::heading::{Below, Fields, Plan, find_header, repeated};
use super::reader::{Choice, Reader, Remedy};
use super::split::{Bytes, Record, Sample};
use super::{cell, refuse_an_enum};
use crate::error;

/// How many rows the first header is judged by, and how many of those may be skipped ones.
const FIRST_ROWS: usize = 4096;
const SKIPPED_ROWS: usize = 16;

/// The rows of a table, as an iterator of `Result<T, Error>`. [`Reader::read`] returns it.
#[must_use]
pub struct Rows<T, R> {
    ahead: Ahead<R>,
    cells: Cells,
    /// The line of a repeated header that was refused. No row under it can be read.
    refused_header: Option<u64>,
    /// Whether a row has been read, so that a later one is no part of the heading.
    has_begun: bool,
    built: PhantomData<fn() -> T>,
}

impl Reader {
    /// Reads the heading of a table, and returns its rows.
    ///
    /// A row that is refused gives an error with its [line](Error::line) and
    /// [column](Error::column), and reading goes on after it. Only a failed read, an open quote or
    /// a row past the limit ends it.
    ///
    /// # Errors
    /// If there is no header, a field that needs a column has none or two, or a column's unit is
    /// missing or wrong. The message names the option that would settle it.
    pub fn read<T: FromPairs>(self, input: impl Read) -> Result<Rows<T, impl Read>, Error> {
        refuse_an_enum::<T>()?;
        let (ahead, cells) = self.open(T::field_info(), input)?;
        Ok(Rows { ahead, cells, refused_header: None, has_begun: false, built: PhantomData })
    }

    fn open<R: Read>(
        &self,
        infos: &'static [FieldInfo],
        input: R,
    ) -> Result<(Ahead<R>, Cells), Error> {
        let (fields, mut start) = (Fields::new(infos, self)?, Vec::new());
        let first_line = self.first_line(&fields)?;
        let chosen = self.columns.iter().filter_map(|(_, choice)| match choice {
            Choice::Header(header) => Some(header.as_str()),
            Choice::Number(_) => None,
        });
        let mut names: Vec<&str> = infos.iter().flat_map(crate::heading::names_of).collect();
        names.extend(chosen);
        let mut source = Bytes::open(input, self.encoding.as_ref(), &names, &mut start)?;
        let sample = Sample::take(&mut source, start, first_line)?;
        let header = find_header(&sample, self, &fields)?;

        let (separator, line) = (header.separator, header.record.line);
        let skipped = self.data_line.map(|data_line| {
            let (from_header, _) = sample.records(separator, line..data_line, 1 + SKIPPED_ROWS);
            from_header.into_iter().skip(1).collect()
        });
        let mut records = sample.into_records(source, separator);
        records.skip_to(self.data_line.unwrap_or(line))?;
        if self.data_line.is_none() && line > 0 {
            records.read(&mut Record::default())?;
        }
        let mut ahead = Ahead::new(records);
        let rows = ahead.peek(FIRST_ROWS);
        let plan = Plan::new(&fields, header, Below { skipped, rows: &mut *rows }, None)?;
        let heading_rows = plan.heading_rows;
        let cells = Cells::new(fields, plan, &rows[heading_rows..]);
        ahead.discard(heading_rows);
        Ok((ahead, cells))
    }

    /// The first line that may be of use.
    fn first_line(&self, fields: &Fields) -> Result<u64, Error> {
        match (self.header_line, self.data_line) {
            (Some(0), _) | (_, Some(0)) => Err(error!(OutOfRange, "lines are counted from 1")),
            (Some(header), Some(data)) if data <= header => Err(error!(
                OutOfRange,
                "`data_line` is {data}, which is not under the header on line {header}"
            )),
            (header, data) => {
                Ok(header.or(data.filter(|_| fields.all_have_positions())).unwrap_or(1))
            }
        }
    }
}

impl<T, R> Rows<T, R> {
    /// The headers of the columns that fill no field, so that a program can say what it left out.
    pub fn ignored_columns(&self) -> impl Iterator<Item = &str> {
        let plan = &self.cells.plan;
        let is_used = |index| plan.used().any(|(_, column)| column.index == index);
        let named = plan.header.record.numbered().filter(|(_, name)| !name.is_empty());
        named.filter(move |(index, _)| !is_used(*index)).map(|(_, name)| name)
    }

    /// The names of the fields that found no column, and so are `None` or their default in every
    /// row.
    ///
    /// ```
    /// # use measure::{prelude::*, table::Reader};
    /// #[derive(Measured)]
    /// #[measure(from_pairs)]
    /// struct Hour {
    ///     #[measure(unit = "m/s")]
    ///     wind: f64,
    ///     #[measure(unit = "mm")]
    ///     rain: Option<f64>,
    /// }
    ///
    /// let rows = Reader::new().read::<Hour>("wind (m/s),RR (mm)\n4,0.2\n".as_bytes())?;
    /// assert!(rows.missing_fields().eq(["rain"]));
    /// assert!(rows.ignored_columns().eq(["RR (mm)"]));
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn missing_fields(&self) -> impl Iterator<Item = &'static str> {
        let fields = self.cells.fields.infos.iter().zip(&self.cells.plan.columns);
        fields
            .filter(|(info, column)| column.is_none() && !info.is_computed())
            .map(|(info, _)| info.name())
    }
}

impl<T, R> fmt::Debug for Rows<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("line", &self.cells.record.line).finish_non_exhaustive()
    }
}

impl<T: FromPairs, R: Read> Iterator for Rows<T, R> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.ahead.next(&mut self.cells.record) {
                Ok(true) => {}
                outcome => return outcome.err().map(Err),
            }
            match self.refuse_what_is_no_data().and_then(|()| T::__build(&mut self.cells)) {
                Ok(row) => {
                    self.has_begun = true;
                    return Some(Ok(row));
                }
                Err(error) => {
                    if let Err(error) = self.recover(error) {
                        return Some(Err(error.on_line(self.cells.record.line)));
                    }
                }
            }
        }
    }
}

impl<T, R: Read> Rows<T, R> {
    #[inline]
    fn refuse_what_is_no_data(&mut self) -> Result<(), Error> {
        let Cells { fields, plan, record, .. } = &mut self.cells;
        if let Some(line) = self.refused_header {
            Err(error!(Syntax, "this row is under the header on line {line}, which was refused"))
        } else if !plan.header.aligns(record) {
            // With a cell too many or too few, any of them might be under the wrong header.
            let (cells, width) = (record.len(), plan.header.width);
            let noun = if cells == 1 { "cell" } else { "cells" };
            let error = error!(Syntax, "this row has {cells} {noun}, but the table has {width}");
            Err(if self.has_begun { error } else { error.advising(Remedy::Separator) })
        } else if totals::is_headed_so(record, plan, fields)
            && totals::ends_before(self.ahead.few(), plan, fields)
        {
            Err(error!(Rejected, "this is a row of totals, and no data"))
        } else {
            Ok(())
        }
    }

    /// Goes on under a row that gave `error` if it is a new header, which no value is read from.
    #[cold]
    fn recover(&mut self, error: Error) -> Result<(), Error> {
        let Cells { fields, plan, record, .. } = &mut self.cells;
        let header = repeated::in_row(record, plan, fields);
        let Some(header) =
            header.and_then(|new| repeated::over(new, &plan.header, self.ahead.few()))
        else {
            let may_be_a_heading = !self.has_begun
                && error.kind() == ErrorKind::Syntax
                && !record.cells().any(cell::is_number);
            return match may_be_a_heading {
                _ if record.is_blank() => Ok(()),
                true => Err(error.advising(Remedy::DataLine)),
                false => Err(error),
            };
        };
        self.refused_header = Some(record.line);
        *plan =
            Plan::new(fields, header, Below { skipped: None, rows: self.ahead.few() }, Some(plan))?;
        self.ahead.discard(plan.heading_rows);
        self.refused_header = None;
        Ok(())
    }
}
