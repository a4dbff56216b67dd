//! The path from the outermost struct to the one that is being loaded, for errors.
//!
//! `Deserialize` takes no argument that could carry it, and an error that is wrapped on its way out
//! loses its place in the file. So the thread keeps it, and without `std` there is none.

use core::fmt::{self, Display};

/// The path and then this separator, or nothing in the outermost struct.
pub(super) struct Way(pub &'static str);

#[cfg(feature = "std")]
mod kept {
    use core::any::type_name;
    use core::cell::RefCell;
    use std::string::{String, ToString};

    use super::{Display, Way, fmt};

    #[derive(Default)]
    struct State {
        path: String,
        /// The type that the path leads to, until its loader has begun.
        awaited: &'static str,
    }

    std::thread_local!(static STATE: RefCell<State> = RefCell::default());

    /// Puts the outer state back, also after a panic.
    struct Restore(State);

    impl Drop for Restore {
        fn drop(&mut self) {
            let _ = STATE.try_with(|state| core::mem::swap(&mut *state.borrow_mut(), &mut self.0));
        }
    }

    fn with<R>(next: impl FnOnce(&State) -> State, load: impl FnOnce() -> R) -> R {
        let _restore = STATE.try_with(|state| {
            let next = next(&state.borrow());
            Restore(state.replace(next))
        });
        load()
    }

    pub fn toward<T, R>(path: &dyn Display, load: impl FnOnce() -> R) -> R {
        with(|_| State { path: path.to_string(), awaited: type_name::<T>() }, load)
    }

    /// A struct that no `nested` field leads to starts afresh, since the steps to it are unknown.
    pub fn inside<T, R>(load: impl FnOnce() -> R) -> R {
        let next = |outer: &State| match outer.awaited == type_name::<T>() {
            true => State { path: outer.path.clone(), awaited: "" },
            false => State::default(),
        };
        with(next, load)
    }

    impl Display for Way {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let written = STATE.try_with(|state| match state.borrow().path.as_str() {
                "" => Ok(()),
                path => write!(f, "{path}{}", self.0),
            });
            written.unwrap_or(Ok(()))
        }
    }
}

#[cfg(not(feature = "std"))]
mod kept {
    use super::{Display, Way, fmt};

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn toward<T, R>(_: &dyn Display, load: impl FnOnce() -> R) -> R {
        load()
    }

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn inside<T, R>(load: impl FnOnce() -> R) -> R {
        load()
    }

    impl Display for Way {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Self(_separator) = self;
            Ok(())
        }
    }
}

pub(super) use kept::{inside, toward};
