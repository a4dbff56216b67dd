//! Wraps the caller's writer, so that a command need not check each write of its answer.

use core::cell::Cell;
use core::fmt::{self, Write};

use crate::error::Error;
use crate::field::minimal_text::write_failed;

/// The caller's writer. If the writer fails, the rest of the answer is dropped and the command
/// carries on. So `write!` to an `Output` returns `()`, and [`finish`](Self::finish) reports the
/// failure.
pub(super) struct Output<'a> {
    /// `None` once the writer has failed.
    writer: Cell<Option<&'a mut dyn Write>>,
    /// Whether anything has been written.
    has_started: Cell<bool>,
}

impl<'a> Output<'a> {
    pub fn new(writer: &'a mut dyn Write) -> Self {
        Self { writer: Cell::new(Some(writer)), has_started: Cell::new(false) }
    }

    /// The method that `write!` calls. It takes the place of the one in [`Write`].
    #[inline(never)]
    pub fn write_fmt(&self, text: fmt::Arguments<'_>) {
        let _ = fmt::write(&mut &*self, text);
    }

    /// Runs `write` on the writer, and drops the writer if that fails. Always returns `Ok`.
    fn with_writer(&self, write: impl FnOnce(&mut dyn Write) -> fmt::Result) -> fmt::Result {
        self.has_started.set(true);
        let writer = self.writer.take();
        self.writer.set(writer.and_then(|writer| write(writer).ok().map(|()| writer)));
        Ok(())
    }

    /// Whether no part of the answer has been written yet.
    pub fn is_empty(&self) -> bool {
        !self.has_started.get()
    }

    /// Ends the answer, and returns an error if the writer has failed.
    pub fn finish(&self) -> Result<(), Error> {
        self.writer.take().map(drop).ok_or_else(|| write_failed(fmt::Error))
    }
}

impl Write for &Output<'_> {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.with_writer(|writer| writer.write_str(text))
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        self.with_writer(|writer| writer.write_char(character))
    }
}
