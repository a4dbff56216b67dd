//! Where a value waits while the rest of a transaction runs.
//!
//! A debug build gives every temporary its own room in the frame, and a batch stacks up hundreds of
//! frames. So a value is made in a frame that ends at once, and a large one waits on the heap.

use crate::error::Error;

/// Lends `then` the value that `make` gives.
// Inlined even in a debug build, where it would be one more frame for each step.
#[inline(always)]
pub(crate) fn hold<T>(
    make: &mut impl FnMut() -> Result<T, Error>,
    then: &mut impl FnMut(&mut T) -> Result<(), Error>,
) -> Result<(), Error> {
    #[cfg(feature = "alloc")]
    if const { size_of::<T>() > 64 } {
        return on_heap(make, then);
    }
    on_stack(make, then)
}

#[inline]
fn on_stack<T>(
    make: &mut impl FnMut() -> Result<T, Error>,
    then: &mut impl FnMut(&mut T) -> Result<(), Error>,
) -> Result<(), Error> {
    match make() {
        Ok(ref mut value) => then(value),
        Err(error) => Err(error),
    }
}

#[cfg(feature = "alloc")]
fn on_heap<T>(
    make: &mut impl FnMut() -> Result<T, Error>,
    then: &mut impl FnMut(&mut T) -> Result<(), Error>,
) -> Result<(), Error> {
    use alloc::boxed::Box;

    #[inline(never)]
    fn boxed<T>(make: &mut impl FnMut() -> Result<T, Error>) -> Result<Box<T>, Error> {
        make().map(Box::new)
    }
    then(&mut *boxed(make)?)
}
