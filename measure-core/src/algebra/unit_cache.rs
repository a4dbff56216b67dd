//! Caches the unit that was chosen for a product or a quotient.
//!
//! Choosing the unit, such as `kWh` for `kW · h`, takes far longer than the arithmetic, and a loop
//! multiplies the same few units again and again. So with `std`, each thread has a small cache.

use crate::unit::{AnyKind, PackedUnit};

/// Everything that the unit of a product depends on. `sign` is 1 for a product and -1 for a
/// quotient, and `kind` is the kind of the result.
#[derive(Clone, Copy)]
#[cfg(feature = "std")]
struct UnitCacheKey {
    units: [PackedUnit; 2],
    sign: i8,
    kind: AnyKind,
}

/// The number that converts the product of the operands' numbers to the result's unit, and that
/// unit.
type MultiplierAndUnit = (f64, PackedUnit);

/// Returns the cached unit for this operation, or calls `compute` and caches its result.
///
/// Each key has one possible slot, and replaces whatever was there. `compute` runs while the cache
/// is borrowed, so it must not call this function.
#[cfg(feature = "std")]
#[inline]
pub(super) fn get_or_compute(
    [left, right]: [&PackedUnit; 2],
    sign: i8,
    kind: AnyKind,
    compute: impl Fn() -> MultiplierAndUnit,
) -> MultiplierAndUnit {
    use core::cell::RefCell;

    const INDEX_BITS: u32 = 5;
    std::thread_local! {
        static CACHE: RefCell<[Option<(UnitCacheKey, MultiplierAndUnit)>; 1 << INDEX_BITS]> =
            const { RefCell::new([None; _]) };
    }

    // The rotation keeps `a · a` from cancelling out. Multiplying by 2^32 over the golden ratio
    // mixes every bit into the top bits, which are the index.
    let hash = left.fingerprint() ^ right.fingerprint().rotate_left(13) ^ sign as u32;
    let index = (hash.wrapping_mul(0x9e37_79b9) >> (u32::BITS - INDEX_BITS)) as usize;
    // Unlike `with`, `try_with` is `#[inline]`. A call here would double the time of a product.
    let result = CACHE.try_with(|cache| match &mut cache.borrow_mut()[index] {
        Some((key, cached))
            if key.units[0].is_identical(left)
                && key.units[1].is_identical(right)
                && (key.sign, key.kind) == (sign, kind) =>
        {
            *cached
        }
        entry => entry.insert((UnitCacheKey { units: [*left, *right], sign, kind }, compute())).1,
    });
    result.unwrap_or_else(|_| compute())
}

/// Calls `compute`, since there are no thread-locals without `std`.
#[cfg(not(feature = "std"))]
pub(super) fn get_or_compute(
    _: [&PackedUnit; 2],
    _: i8,
    _: AnyKind,
    compute: impl Fn() -> MultiplierAndUnit,
) -> MultiplierAndUnit {
    compute()
}
