//! Bounds that are constants.

use core::time::Duration;

use crate::field::Limit;
use crate::quantity::Quantity;
use crate::storage::seconds;
use crate::unit::Kind;

/// A bound that is an expression. Inherent methods stand in for a trait, which cannot be `const`.
pub struct BoundExpr<T>(pub T);

impl<K: Kind> BoundExpr<Quantity<K>> {
    /// The bound.
    pub const fn limit(self) -> Limit {
        Limit::quantity(self.0.number, self.0.unit.to_any())
    }
}

impl BoundExpr<Duration> {
    /// The bound.
    pub const fn limit(self) -> Limit {
        BoundExpr(seconds(self.0)).limit().in_nanoseconds(false, self.0.as_nanos())
    }
}

macro_rules! given_numbers {
    ($($($type:ty),* => |$number:ident| $limit:expr;)*) => {$($(
        impl BoundExpr<$type> {
            /// The bound.
            pub const fn limit(self) -> Limit {
                let $number = self.0;
                $limit
            }
        }
    )*)*};
}

given_numbers! {
    u8, u16, u32, u64, u128, usize => |number| Limit::integer(false, number as _);
    i8, i16, i32, i64, i128, isize => |number| Limit::integer(number < 0, number.unsigned_abs() as _);
    f32, f64 => |number| Limit::float(number as _);
}
