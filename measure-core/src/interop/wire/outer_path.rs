//! The path to the struct that is being loaded, for the start of an error's message.
//!
//! `Deserialize` takes no argument that could carry the path, and an error that is wrapped on its
//! way out loses its place in the file. So a thread-local keeps it. It changes only the wording of
//! errors, and without `std` they have no path.

use core::fmt::{self, Display};

/// Displays the path and then this separator, or nothing in the outermost struct.
pub(super) struct OuterPath(pub &'static str);

#[cfg(feature = "std")]
mod kept {
    use core::any::type_name;
    use core::cell::RefCell;
    use core::fmt::Write;
    use std::string::String;

    use super::{Display, OuterPath, fmt};

    struct PathState {
        /// The paths of the loads that are under way, one after another.
        paths: String,
        frame: Frame,
    }

    #[derive(Clone, Copy)]
    struct Frame {
        /// Where the path of the innermost load starts.
        start: usize,
        /// The type that the path leads to, until its loader has begun.
        awaited: &'static str,
    }

    std::thread_local!(static STATE: RefCell<PathState> = const {
        RefCell::new(PathState { paths: String::new(), frame: Frame { start: 0, awaited: "" } })
    });

    /// `None` while the thread is ending.
    #[inline]
    fn with<R>(work: impl FnOnce(&mut PathState) -> R) -> Option<R> {
        STATE.try_with(|state| work(&mut state.borrow_mut())).ok()
    }

    /// Puts the outer state back, also after a panic.
    struct Restore {
        frame: Frame,
        paths_len: usize,
    }

    impl Drop for Restore {
        #[inline]
        fn drop(&mut self) {
            with(|state| {
                state.paths.truncate(self.paths_len);
                state.frame = self.frame;
            });
        }
    }

    #[inline]
    fn within<R>(enter: impl FnOnce(&mut PathState), load: impl FnOnce() -> R) -> R {
        let _restore = with(|state| {
            let (frame, paths_len) = (state.frame, state.paths.len());
            enter(state);
            Restore { frame, paths_len }
        });
        load()
    }

    /// Runs `load`, which reads the nested `T` that `step` leads to.
    pub fn toward<T, R>(step: &dyn Display, load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut PathState| {
            let end = state.paths.len();
            let _ = write!(state.paths, "{step}");
            // A variant that wraps a value adds no name, or only an index.
            if end > state.frame.start && state.paths[end..].starts_with(|c| c != '[') {
                state.paths.insert(end, '.');
            }
            state.frame.awaited = type_name::<T>();
        };
        within(enter, load)
    }

    /// Runs `load`, which reads the fields of a `T`. If no `nested` field leads to it, the steps
    /// are unknown, and its path starts afresh.
    #[inline]
    pub fn inside<T, R>(load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut PathState| {
            let is_awaited = state.frame.awaited == type_name::<T>();
            let start = if is_awaited { state.frame.start } else { state.paths.len() };
            state.frame = Frame { start, awaited: "" };
        };
        within(enter, load)
    }

    impl Display for OuterPath {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match with(|state| String::from(&state.paths[state.frame.start..])) {
                Some(path) if !path.is_empty() => write!(f, "{path}{}", self.0),
                _ => Ok(()),
            }
        }
    }
}

#[cfg(not(feature = "std"))]
mod kept {
    use super::{Display, OuterPath, fmt};

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn toward<T, R>(_: &dyn Display, load: impl FnOnce() -> R) -> R {
        load()
    }

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn inside<T, R>(load: impl FnOnce() -> R) -> R {
        load()
    }

    impl Display for OuterPath {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Self(_separator) = self;
            Ok(())
        }
    }
}

pub(super) use kept::{inside, toward};
