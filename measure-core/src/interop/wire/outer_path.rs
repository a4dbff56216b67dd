//! Tracks the path to the struct that is being deserialized, such as `hot-ends[0]`, so that error
//! messages can start with it.
//!
//! `Deserialize` takes no argument that could carry the path, and wrapping an error on its way out
//! would lose the line and column that the format gave it. So a thread-local holds the path. It
//! affects only the wording of errors. Without `std`, messages lack this part of the path.
//!
//! A `nested` field calls [`with_step`] around the `Deserialize` of its value, and each generated
//! `Deserialize` calls [`within_type`] around its fields.

use core::fmt::{self, Display};

/// Displays the current path, followed by the given separator. Displays nothing in the outermost
/// struct, whose path is empty.
pub(super) struct OuterPath(pub &'static str);

#[cfg(feature = "std")]
mod imp {
    use core::any::type_name;
    use core::cell::RefCell;
    use core::fmt::Write;
    use std::string::String;

    use super::{Display, OuterPath, fmt};

    struct PathState {
        /// The paths of all the deserializations in progress on this thread, joined end to end.
        paths: String,
        frame: Frame,
    }

    /// The state of the innermost deserialization.
    #[derive(Clone, Copy)]
    struct Frame {
        /// The offset in `paths` at which the current path starts.
        start: usize,
        /// The name of the type that the path leads to, or `""` once that type has taken the path.
        expected_type: &'static str,
    }

    std::thread_local!(static STATE: RefCell<PathState> = const {
        RefCell::new(PathState { paths: String::new(), frame: Frame { start: 0, expected_type: "" } })
    });

    /// Calls `work` with this thread's state. Returns `None` if the thread-local has been
    /// destroyed.
    #[inline]
    fn with_state<R>(work: impl FnOnce(&mut PathState) -> R) -> Option<R> {
        STATE.try_with(|state| work(&mut state.borrow_mut())).ok()
    }

    /// A guard that restores the previous state when it is dropped, even after a panic.
    struct Restore {
        frame: Frame,
        paths_len: usize,
    }

    impl Drop for Restore {
        #[inline]
        fn drop(&mut self) {
            with_state(|state| {
                state.paths.truncate(self.paths_len);
                state.frame = self.frame;
            });
        }
    }

    /// Changes the state with `enter`, runs `load`, and restores the state.
    #[inline]
    fn within<R>(enter: impl FnOnce(&mut PathState), load: impl FnOnce() -> R) -> R {
        let _restore = with_state(|state| {
            let (frame, paths_len) = (state.frame, state.paths.len());
            enter(state);
            Restore { frame, paths_len }
        });
        load()
    }

    /// Adds `step` to the path while `load` deserializes the `T` in a `nested` field.
    pub fn with_step<T, R>(step: &dyn Display, load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut PathState| {
            let end = state.paths.len();
            let _ = write!(state.paths, "{step}");
            // The step for the content of a newtype variant is empty, or only an index, and needs
            // no dot.
            if end > state.frame.start && state.paths[end..].starts_with(|c| c != '[') {
                state.paths.insert(end, '.');
            }
            state.frame.expected_type = type_name::<T>();
        };
        within(enter, load)
    }

    /// Runs `load`, which deserializes the fields of a `T`.
    ///
    /// The current path is kept only if [`with_step`] announced a `T`. Otherwise no `nested` field
    /// leads here, so the steps are unknown and the path starts empty. That happens for a `T` in a
    /// field with no `#[measure]`, or if a user's `check` loads another file.
    #[inline]
    pub fn within_type<T, R>(load: impl FnOnce() -> R) -> R {
        let enter = |state: &mut PathState| {
            let is_expected = state.frame.expected_type == type_name::<T>();
            let start = if is_expected { state.frame.start } else { state.paths.len() };
            state.frame = Frame { start, expected_type: "" };
        };
        within(enter, load)
    }

    impl Display for OuterPath {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match with_state(|state| String::from(&state.paths[state.frame.start..])) {
                Some(path) if !path.is_empty() => write!(f, "{path}{}", self.0),
                _ => Ok(()),
            }
        }
    }
}

#[cfg(not(feature = "std"))]
mod imp {
    use super::{Display, OuterPath, fmt};

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn with_step<T, R>(_: &dyn Display, load: impl FnOnce() -> R) -> R {
        load()
    }

    #[allow(clippy::extra_unused_type_parameters)]
    pub fn within_type<T, R>(load: impl FnOnce() -> R) -> R {
        load()
    }

    impl Display for OuterPath {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Self(_separator) = self;
            Ok(())
        }
    }
}

pub(super) use imp::{with_step, within_type};
