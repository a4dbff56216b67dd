//! The dry run, with which an untagged enum finds out whether input fits a type without validating
//! it.
//!
//! A type with `#[measure(serde)]` compares the input with its keys, and builds no value. But its
//! `Deserialize` must return something, so it returns an error even if the input fits, and sets a
//! flag to say so: see [`Buffered::stop_as_fitting`].
//!
//! That error also ends any `Deserialize` around it, such as that of `Vec<T>` after its first
//! entry. So [`Buffered::fits`] makes further *passes*. Each calls that `Deserialize` again, and
//! hides from it the entries that earlier passes have seen.

use alloc::rc::Rc;
use core::cell::{Cell, RefCell};

use serde::Deserialize;

use super::{Buffered, Failure, Fit, TextUse, TextUses};

/// How far the passes of a dry run have come through the input. Nodes have ids in the order in
/// which they start in the input.
#[derive(Default)]
pub(super) struct DryRunProgress {
    /// The current pass skips the nodes before this id, since an earlier pass has seen them.
    start: Cell<usize>,
    /// The id of the first node that no pass has seen.
    reached: Cell<usize>,
    /// Whether a pass was ended by [`Buffered::stop_as_fitting`], so that its error does not mean a
    /// mismatch.
    was_stopped: Cell<bool>,
}

impl<'de> Buffered<'_, 'de> {
    /// Calls `fit` in a new dry run. If the input fits, returns how its texts were interpreted.
    pub(crate) fn dry_run(
        self,
        fit: impl FnOnce(Buffered<'_, 'de>) -> Fit,
    ) -> Result<Rc<TextUses>, Failure> {
        let text_uses = RefCell::default();
        fit(Buffered { text_uses: Some(&text_uses), progress: None, ..self })?;
        Ok(Rc::new(text_uses.into_inner()))
    }

    pub(crate) fn is_dry_run(self) -> bool {
        self.text_uses.is_some()
    }

    /// Checks whether this value fits a type of which only the deserializing function, `load`, is
    /// known.
    ///
    /// The value fits if `load` succeeds, or fails only on a bound or a `check`. It also counts as
    /// fitting if something inside ends the first pass with `stop_as_fitting`. A mismatch after
    /// that is found when the variant is deserialized. Further passes go through the rest of the
    /// value, only to record how its texts are interpreted.
    pub fn fits<T>(self, load: impl Fn(Buffered<'_, 'de>) -> Result<T, Failure>) -> Fit {
        let progress = DryRunProgress::default();
        let pass = || load(Buffered { progress: Some(&progress), ..self }).map(drop);
        match pass() {
            _ if progress.was_stopped.get() => {}
            Ok(()) | Err(Failure::Refused(_)) => return Ok(()),
            Err(failure) => return Err(failure),
        }
        // Go on while the last pass got further than it started, and nodes remain.
        while (progress.start.get() + 1..self.node.end).contains(&progress.reached.get()) {
            progress.start.set(progress.reached.get());
            let _ = pass();
        }
        Ok(())
    }

    /// Checks whether this value [fits](Self::fits) the `Deserialize` of `T`.
    pub fn fits_type<T: Deserialize<'de>>(self) -> Fit {
        self.fits(|input| T::deserialize(input))
    }

    /// Returns the same value with the entries that earlier passes have seen visible again. A
    /// struct needs this to compare all of its keys.
    pub(crate) fn without_skipping(self) -> Self {
        Self { progress: None, ..self }
    }

    /// Ends the current pass at this value, which counts as fitting.
    ///
    /// The caller must return the error, to leave the enclosing `Deserialize`. It looks like any
    /// mismatch, but [`Self::fits`] sees the flag that is set here, and takes it for success.
    pub(crate) fn stop_as_fitting(self) -> Failure {
        if let Some(progress) = self.progress {
            progress.was_stopped.set(true);
            progress.reached.update(|reached| reached.max(self.node.end));
        }
        Failure::Shape
    }

    /// The id of the first node that the current pass does not skip.
    pub(super) fn first_unseen(self) -> usize {
        self.progress.map_or(0, |progress| progress.start.get())
    }

    /// Records that the current pass has reached this value.
    pub(super) fn mark_reached(self) -> Self {
        self.progress.inspect(|progress| progress.reached.update(|id| id.max(self.node.id + 1)));
        self
    }

    /// In a dry run, records how this value is interpreted. Outside one, `text_use` is not called.
    pub(crate) fn record_text_use(self, text_use: impl FnOnce() -> Option<TextUse>) {
        if let Some(text_uses) = self.text_uses
            && let Some(text_use) = text_use()
        {
            text_uses.borrow_mut().add(self.node.id, text_use);
        }
    }

    /// In a dry run, records how the winning variant of an inner untagged enum interprets the texts
    /// in this value.
    pub(crate) fn record_inner_enum(self, inner: Rc<TextUses>) {
        self.text_uses.inspect(|text_uses| text_uses.borrow_mut().add_inner(inner));
    }
}
