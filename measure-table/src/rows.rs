//! Reads a table: its heading, and then row after row.

use std::fmt;
use std::io::Read;
use std::marker::PhantomData;

use measure_core::__private::table::TableError;
use measure_core::{Error, ErrorKind, FieldInfo, FromPairs};

use crate::layout::Layout;
use crate::options::Options;
use crate::read::{self, Conversions};
use crate::reader::{Reader, Remedy};
use crate::sniff::{self, MarkSearch, Totals, repeated};
use crate::split::{Ahead, Record};
use crate::{cell, error, refuse_an_enum, strict};

/// The rows of a table, as an iterator of `Result<T, Error>`. [`Reader::read`] returns it.
#[must_use]
pub struct Rows<T, R> {
    table: RowsState<R>,
    built: PhantomData<fn() -> T>,
}

/// The state of [`Rows`] that does not depend on the struct.
struct RowsState<R> {
    ahead: Ahead<R>,
    record: Record,
    options: Options,
    layout: Layout,
    conversions: Conversions,
    mark: MarkSearch,
    totals: Totals,
    /// The last row that was refused, which may be the units above a repeated header.
    refused_row: Option<Record>,
    /// The line of a repeated header that was refused. No row under it can be read.
    refused_header: Option<u64>,
    /// Whether a row has been read, so that a later one is no part of the heading.
    has_begun: bool,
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
        Ok(Rows { table: RowsState::open(self, T::field_info(), input)?, built: PhantomData })
    }
}

impl<T, R> Rows<T, R> {
    /// How the table is being read. It changes at a repeated header, and when a later row is the
    /// first to show the encoding or the decimal mark.
    pub fn layout(&self) -> &Layout {
        &self.table.layout
    }

    /// The headers of the columns that fill no field, so that a program can say what it left out.
    pub fn ignored_columns(&self) -> impl Iterator<Item = &str> {
        self.layout().ignored_columns()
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
        self.layout().missing_fields()
    }
}

impl<T, R> fmt::Debug for Rows<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("line", &self.table.record.line).finish_non_exhaustive()
    }
}

impl<T: FromPairs, R: Read> Iterator for Rows<T, R> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let table = &mut self.table;
        loop {
            match table.ahead.next(&mut table.record) {
                Ok(true) => {}
                outcome => return outcome.err().map(Err),
            }
            match table.sniff_row().and_then(|()| table.read_row()) {
                Ok(row) => {
                    table.has_begun = true;
                    return Some(Ok(row));
                }
                Err(error) => {
                    if let Err(error) = table.recover(error) {
                        return Some(Err(error.on_line(table.record.line)));
                    }
                }
            }
        }
    }
}

impl<R: Read> RowsState<R> {
    fn open(reader: Reader, fields: &'static [FieldInfo], input: R) -> Result<Self, Error> {
        let options = Options::new(reader, fields)?;
        let (mut layout, mut ahead) = sniff::open(input, &options)?;
        strict::check(&layout, &options)?;
        Ok(Self {
            mark: MarkSearch::start(&mut layout, &options, ahead.at_hand())?,
            totals: Totals::new(&layout),
            conversions: Conversions::new(&layout),
            ahead,
            record: Record::default(),
            options,
            layout,
            refused_row: None,
            refused_header: None,
            has_begun: false,
        })
    }

    /// Refuses the current row if it is no data, and adds what it shows to the layout.
    #[inline]
    fn sniff_row(&mut self) -> Result<(), Error> {
        let Self { ahead, record, layout, options, .. } = self;
        layout.encoding = layout.encoding.or_else(|| ahead.encoding());
        if let Some(line) = self.refused_header {
            Err(error!(Syntax, "this row is under the header on line {line}, which was refused"))
        } else if !layout.header.aligns(record) {
            // With a cell too many or too few, any of them might be under the wrong header.
            let (cells, width) = (record.len(), layout.header.width);
            let noun = if cells == 1 { "cell" } else { "cells" };
            let error = error!(Syntax, "this row has {cells} {noun}, but the table has {width}");
            Err(if self.has_begun { error } else { error.advising(Remedy::Separator) })
        } else if self.totals.is_total(record, layout, ahead) {
            Err(error!(Rejected, "this is a row of totals, and no data"))
        } else {
            if layout.mark.is_none() {
                layout.mark = self.mark.shown_by(record, layout, options)?;
            }
            Ok(())
        }
    }

    /// Reads the current row, and adds it to the sums that a row of totals would have.
    #[inline]
    fn read_row<T: FromPairs>(&mut self) -> Result<T, Error> {
        let Self { record, layout, options, conversions, .. } = self;
        let row = read::row(record, layout, options, conversions);
        self.totals.add(|field, column| {
            let parse = || options.missing.number_in(record.cell(column), layout.mark);
            conversions.take_number(field).or_else(parse)
        });
        row
    }

    /// Goes on under a row that gave `error` if it is a new header, which no value is read from.
    #[cold]
    fn recover(&mut self, error: Error) -> Result<(), Error> {
        let Self { ahead, record, layout, options, .. } = self;
        let above = self.refused_row.replace(record.clone());
        let header = repeated::in_row(record, layout, options);
        let Some(header) = header.and_then(|new| repeated::over(new, &layout.header, ahead.few()))
        else {
            let may_be_a_heading = !self.has_begun
                && error.kind() == ErrorKind::Syntax
                && !record.cells().any(cell::starts_with_number);
            return match may_be_a_heading {
                _ if record.is_blank() => Ok(()),
                true => Err(error.advising(Remedy::DataLine)),
                false => Err(error),
            };
        };
        self.refused_header = Some(record.line);
        let above = above.filter(|row| row.lines().end == record.line);
        let new = sniff::layout(header, above, None, ahead, Some(layout), options)?;
        strict::check(&new, options)?;
        (self.conversions, self.totals) = (Conversions::new(&new), Totals::new(&new));
        (*layout, self.refused_header) = (new, None);
        Ok(())
    }
}
