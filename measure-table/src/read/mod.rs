//! Builds a struct from one record by following a [`Layout`]. [`crate::rows`] calls [`row`] for
//! each row of data. Nothing in this module guesses.

mod cells;
mod units;

use measure_core::{Error, FromPairs};

use crate::layout::Layout;
use crate::options::Options;
use crate::split::Record;
use cells::RowCells;
use units::ColumnUnits;

/// The unit conversions for each field under one layout, cached from row to row.
pub(crate) struct Conversions {
    by_field: Vec<ColumnUnits>,
}

impl Conversions {
    pub fn new(layout: &Layout) -> Self {
        let by_field = layout.columns.iter().map(|column| ColumnUnits::new(column.as_ref()));
        Self { by_field: by_field.collect() }
    }

    /// Takes the unconverted number that was last read for the field at index `field`, so that the
    /// search for totals need not parse the cell again. Returns `None` unless the cell took the
    /// fast path in [`cells`].
    #[inline]
    pub fn take_number(&mut self, field: usize) -> Option<f64> {
        self.by_field[field].last_number.take()
    }
}

/// Builds and validates a `T` from `record`, which must have a cell for each column that `layout`
/// uses.
#[inline]
pub(crate) fn row<T: FromPairs>(
    record: &Record,
    layout: &Layout,
    options: &Options,
    conversions: &mut Conversions,
) -> Result<T, Error> {
    // The derive generates `__build`, which asks `RowCells` for each field in turn.
    T::__build(&mut RowCells { record, layout, options, units: &mut conversions.by_field })
}
