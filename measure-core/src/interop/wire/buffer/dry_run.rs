//! Finds out whether input fits a type, without running the type's checks.

use alloc::rc::Rc;
use core::cell::{Cell, RefCell};

use serde::Deserialize;

use super::{Buffered, Claims, Failure, Fit, TextUse};

/// How far a dry run has come through the input, by the numbers of its nodes.
#[derive(Default)]
pub(super) struct DryRunProgress {
    /// The nodes before this one are left out, since an earlier pass has seen them.
    start: Cell<usize>,
    /// The first node that no pass has been given.
    reached: Cell<usize>,
    was_stopped: Cell<bool>,
}

impl<'de> Buffered<'_, 'de> {
    /// Runs `fit` as a dry run of its own, and returns how it reads the texts.
    pub(crate) fn dry_run(
        self,
        fit: impl FnOnce(Buffered<'_, 'de>) -> Fit,
    ) -> Result<Rc<Claims>, Failure> {
        let claims = RefCell::default();
        fit(Buffered { claims: Some(&claims), progress: None, ..self })?;
        Ok(Rc::new(claims.into_inner()))
    }

    pub(crate) fn is_dry_run(self) -> bool {
        self.claims.is_some()
    }

    /// Whether this value fits a type of which only its `Deserialize` is known.
    ///
    /// It fits if `load` succeeds. If `load` comes to a type that derives `Measured` and fits, it
    /// cannot go on without a value of that. The input then counts as fitting, and loading it has
    /// the last word. Further passes go through the rest, only to see how its texts are read.
    pub fn fits<T>(self, load: impl Fn(Buffered<'_, 'de>) -> Result<T, Failure>) -> Fit {
        let progress = DryRunProgress::default();
        let pass = || load(Buffered { progress: Some(&progress), ..self }).map(drop);
        match pass() {
            _ if progress.was_stopped.get() => {}
            Ok(()) | Err(Failure::Refused(_)) => return Ok(()),
            Err(failure) => return Err(failure),
        }
        while (progress.start.get() + 1..self.node.end).contains(&progress.reached.get()) {
            progress.start.set(progress.reached.get());
            let _ = pass();
        }
        Ok(())
    }

    /// Whether this value [fits](Self::fits) the `Deserialize` of `T`.
    pub fn fits_type<T: Deserialize<'de>>(self) -> Fit {
        self.fits(|input| T::deserialize(input))
    }

    /// The same value, for a type that finds out itself whether it fits.
    pub(crate) fn whole(self) -> Self {
        Self { progress: None, ..self }
    }

    /// Ends a pass at a value that fits, and returns the error by which it unwinds.
    pub(crate) fn stop(self) -> Failure {
        if let Some(progress) = self.progress {
            progress.was_stopped.set(true);
            progress.reached.update(|reached| reached.max(self.node.end));
        }
        Failure::Shape
    }

    /// The number of the first node that this pass is to see.
    pub(super) fn start(self) -> usize {
        self.progress.map_or(0, |progress| progress.start.get())
    }

    /// Notes that this value is being given to a `Deserialize`.
    pub(super) fn reached(self) -> Self {
        self.progress.inspect(|progress| progress.reached.update(|id| id.max(self.node.id + 1)));
        self
    }

    /// In a dry run, notes how this value is read.
    pub(crate) fn claim(self, sense: impl FnOnce() -> Option<TextUse>) {
        if let Some(claims) = self.claims
            && let Some(sense) = sense()
        {
            claims.borrow_mut().add(self.node.id, sense);
        }
    }

    /// In a dry run, notes how the variant of an inner enum reads this value.
    pub(crate) fn claim_all(self, inner: Rc<Claims>) {
        self.claims.inspect(|claims| claims.borrow_mut().add_inner(inner));
    }
}
