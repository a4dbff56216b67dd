//! Builds a struct from a record, as a layout says. Nothing here guesses.

mod cells;
mod units;

use measure_core::{Error, FromPairs};

use crate::layout::Layout;
use crate::options::Options;
use crate::split::Record;
use cells::Cells;
use units::ColumnUnits;

/// The conversions that one layout needs, which are kept from row to row.
pub(crate) struct Conversions(Vec<ColumnUnits>);

impl Conversions {
    pub fn new(layout: &Layout) -> Self {
        Self(layout.columns.iter().map(|column| ColumnUnits::new(column.as_ref())).collect())
    }

    /// The number in the last row's cell of `field`, if reading kept it. It saves parsing it again.
    #[inline]
    pub fn take_number(&mut self, field: usize) -> Option<f64> {
        self.0[field].number.take()
    }
}

/// Reads `record`, which has a cell for each used column of `layout`.
#[inline]
pub(crate) fn row<T: FromPairs>(
    record: &Record,
    layout: &Layout,
    options: &Options,
    conversions: &mut Conversions,
) -> Result<T, Error> {
    T::__build(&mut Cells { record, layout, options, units: &mut conversions.0 })
}
