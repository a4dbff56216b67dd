//! Converts a bound that is a constant expression, such as `max = MAX_SPEED`, to a [`Limit`] at
//! compile time. The derive writes `BoundExpr(MAX_SPEED).limit()`.
//!
//! A `Limit` takes an exact integer as two arguments: whether it is negative, and its magnitude.

use core::time::Duration;

use crate::field::Limit;
use crate::quantity::Quantity;
use crate::storage::seconds;
use crate::unit::Kind;

/// The value of a bound's expression. Each supported `T` has an inherent `limit` method, because a
/// trait's methods cannot be `const`.
pub struct BoundExpr<T>(pub T);

impl<K: Kind> BoundExpr<Quantity<K>> {
    /// Converts the quantity to a [`Limit`].
    pub const fn limit(self) -> Limit {
        Limit::quantity(self.0.number, self.0.unit.to_any())
    }
}

impl BoundExpr<Duration> {
    /// Converts the duration to a [`Limit`] that keeps every nanosecond.
    pub const fn limit(self) -> Limit {
        BoundExpr(seconds(self.0)).limit().in_nanoseconds(false, self.0.as_nanos())
    }
}

macro_rules! number_bounds {
    ($($($type:ty),* => |$number:ident| $limit:expr;)*) => {$($(
        impl BoundExpr<$type> {
            /// Converts the number to a [`Limit`].
            pub const fn limit(self) -> Limit {
                let $number = self.0;
                $limit
            }
        }
    )*)*};
}

number_bounds! {
    u8, u16, u32, u64, u128, usize => |number| Limit::integer(false, number as _);
    i8, i16, i32, i64, i128, isize => |number| Limit::integer(number < 0, number.unsigned_abs() as _);
    f32, f64 => |number| Limit::float(number as _);
}
