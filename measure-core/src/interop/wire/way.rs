//! What the loader of a struct knows of the loaders around it: the path to it, for errors, and
//! which of its nested fields have been checked already.
//!
//! `Deserialize` takes no argument that could carry these, and an error that is wrapped on its way
//! out loses its place in the file. So the thread keeps them. Without `std` an error has no path,
//! and each owner checks all that is inside it again.

use core::fmt::{self, Display};

/// The path and then this separator, or nothing in the outermost struct.
pub(super) struct Way(pub &'static str);

#[cfg(feature = "std")]
mod kept {
    use core::any::type_name;
    use core::cell::RefCell;
    use core::fmt::Write;
    use std::string::String;
    use std::vec::Vec;

    use super::{Display, Way, fmt};

    /// Two stacks, of which the innermost loader sees the tops.
    struct State {
        paths: String,
        checked: Vec<usize>,
        frame: Frame,
    }

    #[derive(Clone, Copy)]
    struct Frame {
        /// Where its path and its checked fields start.
        path: usize,
        checked: usize,
        /// The type that the path leads to, until its loader has begun.
        awaited: &'static str,
    }

    std::thread_local!(static STATE: RefCell<State> = const {
        let frame = Frame { path: 0, checked: 0, awaited: "" };
        RefCell::new(State { paths: String::new(), checked: Vec::new(), frame })
    });

    /// `None` while the thread is ending.
    #[inline]
    fn with<R>(work: impl FnOnce(&mut State) -> R) -> Option<R> {
        STATE.try_with(|state| work(&mut state.borrow_mut())).ok()
    }

    /// Puts the outer state back, also after a panic.
    struct Restore {
        frame: Frame,
        paths_len: usize,
        checked_len: usize,
    }

    impl Drop for Restore {
        #[inline]
        fn drop(&mut self) {
            with(|state| {
                state.paths.truncate(self.paths_len);
                state.checked.truncate(self.checked_len);
                state.frame = self.frame;
            });
        }
    }

    #[inline]
    fn within<R>(enter: impl FnOnce(&mut State), load: impl FnOnce() -> R) -> R {
        let _restore = with(|state| {
            let outer = (state.frame, state.paths.len(), state.checked.len());
            enter(state);
            Restore { frame: outer.0, paths_len: outer.1, checked_len: outer.2 }
        });
        load()
    }

    pub fn toward<T, R>(step: &dyn Display, load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut State| {
            let start = state.paths.len();
            let _ = write!(state.paths, "{step}");
            // A variant that wraps a value adds no name, or only an index.
            if start > state.frame.path && state.paths[start..].starts_with(|c| c != '[') {
                state.paths.insert(start, '.');
            }
            state.frame.awaited = type_name::<T>();
        };
        within(enter, load)
    }

    /// A struct that no `nested` field leads to starts afresh, since the steps to it are unknown.
    #[inline]
    pub fn inside<T, R>(load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut State| {
            let is_awaited = state.frame.awaited == type_name::<T>();
            let path = if is_awaited { state.frame.path } else { state.paths.len() };
            state.frame = Frame { path, checked: state.checked.len(), awaited: "" };
        };
        within(enter, load)
    }

    pub fn note_checked(field: usize) {
        with(|state| state.checked.push(field));
    }

    pub fn is_checked(field: usize) -> bool {
        with(|state| state.checked[state.frame.checked..].contains(&field)) == Some(true)
    }

    impl Display for Way {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match with(|state| String::from(&state.paths[state.frame.path..])) {
                Some(path) if !path.is_empty() => write!(f, "{path}{}", self.0),
                _ => Ok(()),
            }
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

    pub fn note_checked(_: usize) {}

    pub fn is_checked(_: usize) -> bool {
        false
    }

    impl Display for Way {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Self(_separator) = self;
            Ok(())
        }
    }
}

pub(super) use kept::{inside, is_checked, note_checked, toward};
