//! [`Reader::read`] and the [`Rows`] iterator that it returns.
//!
//! `read` has [`sniff`] work out the layout from the start of the table. The iterator then passes
//! each row to `sniff` again, for what only a later row can show (a row of totals, the decimal
//! mark, a repeated header), and has [`mod@read`] build the struct.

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
use crate::split::{Lookahead, Record};
use crate::{cell, error, refuse_an_enum, strict};

/// An iterator over the rows of a table, returned by [`Reader::read`].
///
/// Each item is a `Result<T, Error>`, where `T` is the struct for one row. `R` is the input. The
/// iterator continues after a bad row, so you can report every error in one pass.
///
/// ```
/// use measure::{prelude::*, table::Reader};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Parcel {
///     #[measure(unit = "g", min = 0)]
///     mass: f64,
/// }
///
/// let (mut total, mut bad_lines) = (0.0, Vec::new());
/// for row in Reader::new().read::<Parcel>("mass (kg)\n2\n-1\n0.5\n".as_bytes())? {
///     match row {
///         Ok(parcel) => total += parcel.mass,
///         Err(error) => bad_lines.extend(error.line()),
///     }
/// }
/// assert_eq!((total, bad_lines), (2500.0, vec![3]));
/// # Ok::<(), measure::Error>(())
/// ```
#[must_use]
pub struct Rows<T, R> {
    table: RowsState<R>,
    row_type: PhantomData<fn() -> T>,
}

/// The state of [`Rows`] that does not depend on the row's type.
struct RowsState<R> {
    /// The rows after the current one.
    ahead: Lookahead<R>,
    /// The current row.
    record: Record,
    options: Options,
    layout: Layout,
    /// The cached conversion from each column's unit to its field's.
    conversions: Conversions,
    /// The search for the decimal mark, which goes on while the layout has none.
    mark_search: MarkSearch,
    /// The running sums by which a row of totals is recognized.
    totals: Totals,
    /// The last row that gave an error. If a repeated header follows directly, this row may hold
    /// its units.
    refused_row: Option<Record>,
    /// The line of a repeated header that gave an error. Every row is then refused until the next
    /// valid header.
    refused_header: Option<u64>,
    /// Whether any row has been read successfully. Until then, a bad row may be part of the
    /// heading, or a sign of the wrong separator, and its error says so.
    has_read_a_row: bool,
}

impl Reader {
    /// Reads the start of a table to work out its [`Layout`], and returns an iterator over its
    /// rows.
    ///
    /// A bad row gives an error with its [line](Error::line), and with its [column](Error::column)
    /// if one cell is at fault. Reading continues after the bad row. The only errors that end the
    /// table are an I/O error, a quote that is never closed, and a row of more than 1 MiB.
    ///
    /// # Errors
    ///
    /// - `T` is an enum, or an option is invalid: it names an unknown field or encoding, a unit of
    ///   the wrong kind, or a line or column that cannot exist.
    /// - The input cannot be read, or is a workbook, an archive or UTF-32.
    /// - No header is found.
    /// - A required field has no column, or it is unclear which column holds a field.
    /// - A column's unit is missing, unclear or of the wrong kind, or the decimal mark is unclear.
    /// - The reader is [`strict`](Self::strict), and would have to guess.
    ///
    /// If an option of the reader would avoid the error, the message names it.
    pub fn read<T: FromPairs>(self, input: impl Read) -> Result<Rows<T, impl Read>, Error> {
        refuse_an_enum::<T>()?;
        Ok(Rows { table: RowsState::open(self, T::field_info(), input)?, row_type: PhantomData })
    }
}

impl<T, R> Rows<T, R> {
    /// Returns how the table is being read. The layout changes at a repeated header, and when a
    /// later row is the first to reveal the encoding or the decimal mark.
    pub fn layout(&self) -> &Layout {
        &self.table.layout
    }

    /// Returns the headers of the columns that hold neither a field nor a field's unit, so that a
    /// program can report what it left out. Empty headers are not included.
    pub fn ignored_columns(&self) -> impl Iterator<Item = &str> {
        self.layout().ignored_columns()
    }

    /// Returns the names of the fields that have no column, and so are `None` or their default in
    /// every row. Computed fields are not included.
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
                // The end of the table, or an error that ends it.
                outcome => return outcome.err().map(Err),
            }
            match table.sniff_row().and_then(|()| table.read_row()) {
                Ok(row) => {
                    table.has_read_a_row = true;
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
    /// Checks the options and reads the table's heading, stopping before the first row of data.
    fn open(reader: Reader, fields: &'static [FieldInfo], input: R) -> Result<Self, Error> {
        let options = Options::new(reader, fields)?;
        let (mut layout, mut ahead) = sniff::open(input, &options)?;
        strict::check(&layout, &options)?;
        Ok(Self {
            mark_search: MarkSearch::start(&mut layout, &options, ahead.buffered())?,
            totals: Totals::new(&layout),
            conversions: Conversions::new(&layout),
            ahead,
            record: Record::default(),
            options,
            layout,
            refused_row: None,
            refused_header: None,
            has_read_a_row: false,
        })
    }

    /// Matches the cells of the current row to the columns. Returns an error if the row is not a
    /// row of data, or has a number whose decimal mark is in doubt. Also updates the layout if the
    /// row reveals the encoding or the decimal mark.
    #[inline]
    fn sniff_row(&mut self) -> Result<(), Error> {
        let Self { ahead, record, layout, options, .. } = self;
        layout.encoding = layout.encoding.or_else(|| ahead.encoding());
        if let Some(line) = self.refused_header {
            Err(error!(
                Syntax,
                "this row cannot be read, because the repeated header on line {line} has \
                 an error"
            ))
        } else if !layout.header.align(record) {
            // With a cell too many or too few, any cell might be under the wrong header.
            let (cells, width) = (record.len(), layout.header.width);
            let cell_noun = if cells == 1 { "cell" } else { "cells" };
            let column_noun = if width == 1 { "column" } else { "columns" };
            let error = error!(
                Syntax,
                "this row has {cells} {cell_noun}, but the table has {width} {column_noun}"
            );
            Err(if self.has_read_a_row { error } else { error.with_advice(Remedy::Separator) })
        } else if self.totals.check_row(record, layout, ahead) {
            Err(error!(
                Rejected,
                "this row looks like a total or a summary of the rows above, so it is not \
                 read as data"
            ))
        } else {
            if layout.mark.is_none() {
                layout.mark = self.mark_search.mark_revealed_by(record, layout, options)?;
            }
            Ok(())
        }
    }

    /// Builds a struct from the current row, and adds the row's numbers to the sums by which a row
    /// of totals is recognized.
    #[inline]
    fn read_row<T: FromPairs>(&mut self) -> Result<T, Error> {
        let Self { record, layout, options, conversions, .. } = self;
        let row = read::row(record, layout, options, conversions);
        self.totals.add(|field, column| {
            let parse = || options.missing.number_unless_missing(record.cell(column), layout.mark);
            conversions.take_number(field).or_else(parse)
        });
        row
    }

    /// Handles a row that gave `error`. If the row is a repeated header, switches to its layout and
    /// returns `Ok`, so that the iterator moves to the next row. A blank row is skipped in the same
    /// way. Otherwise returns the error to report: `error`, or the repeated header's own.
    ///
    /// Only a row that fails is tried as a header, so rows of data do not pay for the test.
    #[cold]
    fn recover(&mut self, error: Error) -> Result<(), Error> {
        let Self { ahead, record, layout, options, .. } = self;
        let above = self.refused_row.replace(record.clone());
        let header = repeated::parse_header(record, layout, options);
        let Some(header) =
            header.and_then(|new| repeated::confirm_header(new, &layout.header, ahead.peek_few()))
        else {
            let may_be_a_heading = !self.has_read_a_row
                && error.kind() == ErrorKind::Syntax
                && !record.cells().any(cell::starts_with_number);
            return match may_be_a_heading {
                // A row such as `""` turns out to be blank only once it is split at its spaces.
                _ if record.is_blank() => Ok(()),
                true => Err(error.with_advice(Remedy::DataLineIfHeading)),
                false => Err(error),
            };
        };
        // This stays set if either `?` below returns.
        self.refused_header = Some(record.line);
        let above = above.filter(|row| row.lines().end == record.line);
        let new = sniff::layout_under(header, above, None, ahead, Some(layout), options)?;
        strict::check(&new, options)?;
        (self.conversions, self.totals) = (Conversions::new(&new), Totals::new(&new));
        (*layout, self.refused_header) = (new, None);
        Ok(())
    }
}
