//! Keeps a value alive while the rest of a transaction runs, on as little stack as possible.
//!
//! A batch of writes can keep hundreds of stack frames alive ([`transaction`](super::transaction)),
//! and a debug build gives every temporary its own space in a frame. So the value is made in a call
//! that returns at once, and with `alloc` a value of more than 64 bytes is moved to the heap.

use crate::error::Error;

/// Calls `make`, and then calls `then` with the value, which is dropped afterwards.
// Inlined even in a debug build, where it would be one more frame for each step.
#[inline(always)]
pub(crate) fn with_temporary<T>(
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
