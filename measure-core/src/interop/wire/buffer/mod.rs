//! Input that is held in memory, so that an untagged enum can ask each variant whether it fits.
//!
//! [`Buffered`] is a `Deserializer` with two modes. One loads a value as serde's own buffer would.
//! The other is a dry run, in which a type that derives `Measured` builds no value and runs no
//! check: it compares the input with its keys and kinds, and stops the run.

mod access;
mod claims;
mod deserializer;
mod dry_run;
mod node;

pub use access::UntaggedVariant;
pub(super) use claims::{Claims, TextUse, Verdict};
pub use node::BufferedValue;
pub(super) use node::Content;

use alloc::vec::Vec;
use core::any::TypeId;
use core::cell::{Cell, RefCell};

use serde::Deserializer;

use self::dry_run::DryRunProgress;
use super::failure::Failure;
use super::formats::Format;

/// Whether some input has a type's keys and kinds.
pub type Fit = Result<(), Failure>;

/// One value of the buffered input.
#[derive(Clone, Copy)]
pub struct Buffered<'a, 'de> {
    node: &'a BufferedValue<'de>,
    source: &'a InputInfo,
    /// Where a dry run notes how it reads each text. It is `None` while loading.
    claims: Option<&'a RefCell<Claims>>,
    /// How far a dry run has come in the `Deserialize` of a type that we know nothing of.
    progress: Option<&'a DryRunProgress>,
    /// For each entry of this map or list, whether a tag or another field has taken it. It is empty
    /// if the value is whole.
    taken: &'a [Cell<bool>],
    /// Whether the value is the remaining keys of a struct, for a field with `flatten`.
    is_flattened: bool,
    is_human_readable: bool,
}

/// What is known of the input as a whole.
pub(super) struct InputInfo {
    format: Format,
    /// Whether some variant has a `secret` field, whose value another variant's error might quote.
    pub has_secret: Cell<bool>,
}

impl InputInfo {
    pub fn new(format: Format) -> Self {
        Self { format, has_secret: Cell::new(false) }
    }
}

impl Format {
    /// The format that `deserializer` reads, or that its input was buffered from.
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        Buffered::downcast(deserializer)
            .map_or_else(|| Self::claimed_by(deserializer), Buffered::format)
    }
}

impl<'a, 'de> Buffered<'a, 'de> {
    pub(super) fn new(node: &'a BufferedValue<'de>, source: &'a InputInfo) -> Self {
        // serde's buffer calls all input human-readable, and the types in a variant rely on that.
        let (is_flattened, is_human_readable) = (false, true);
        Self {
            node,
            source,
            claims: None,
            progress: None,
            taken: &[],
            is_flattened,
            is_human_readable,
        }
    }

    /// Whether `D` has the layout of this type. For most formats that is false at compile time, and
    /// the code for a dry run is then never compiled.
    pub(super) const fn may_be<D>() -> bool {
        size_of::<D>() == size_of::<Self>() && align_of::<D>() == align_of::<Self>()
    }

    /// A copy of `deserializer`, if it is one of these.
    ///
    /// `Deserialize` is generic over its deserializer, and `Any` does not work on a type that
    /// borrows. Without this, each enum inside another would buffer its input again.
    #[inline]
    pub(super) fn downcast<D: Deserializer<'de>>(deserializer: &'a D) -> Option<Self> {
        let is_ours = const { Self::may_be::<D>() } && typeid::of::<D>() == typeid::of::<Self>();
        #[allow(unsafe_code)]
        // SAFETY: `D` is `Buffered<'x, 'y>` for some lifetimes, which `typeid` ignores. The only
        // `Deserializer<'de>` impl is for `'y = 'de`. `&'a D` exists, so `'x` outlives `'a`, and
        // `Buffered` is covariant in that lifetime. It is `Copy`, so reading it moves nothing.
        is_ours.then(|| unsafe { core::ptr::from_ref(deserializer).cast::<Self>().read() })
    }

    pub(super) fn source(self) -> &'a InputInfo {
        self.source
    }

    pub(super) fn format(self) -> Format {
        self.source.format
    }

    pub(super) fn content(self) -> &'a Content<'de> {
        &self.node.content
    }

    /// The value as a string, if it is one.
    pub(crate) fn text(self) -> Option<&'a str> {
        match self.content() {
            Content::Str(text) => Some(text),
            Content::Bytes(bytes) => str::from_utf8(bytes).ok(),
            _ => None,
        }
    }

    /// The same value, outside any dry run.
    pub(crate) fn for_loading(self) -> Self {
        Self { claims: None, progress: None, ..self }
    }

    /// The same value, which says that it is from a binary format.
    pub(super) fn as_binary(self) -> Self {
        Self { is_human_readable: false, ..self }
    }

    /// A value inside this one.
    fn part(self, node: &'a BufferedValue<'de>) -> Self {
        Self { node, taken: &[], is_flattened: false, ..self }
    }

    /// What an `Option` would hold.
    pub(crate) fn some(self) -> Option<Self> {
        match self.content() {
            Content::None | Content::Unit | Content::Missing => None,
            Content::Some(inner) => Some(self.part(inner)),
            _ => Some(self),
        }
    }

    /// What a newtype struct would hold.
    pub(super) fn in_newtype(self) -> Result<Self, Failure> {
        match self.content() {
            Content::Newtype(inner) => Ok(self.part(inner)),
            Content::Missing => Err(Failure::Shape),
            _ => Ok(self),
        }
    }

    /// Lends `fit` the value of a field whose key is missing.
    pub(super) fn missing(self, fit: impl FnOnce(Buffered<'_, 'de>) -> Fit) -> Fit {
        fit(self.part(&BufferedValue::new(Content::Missing)))
    }

    /// Lends `work` what is known of each of the `count` variants of the enum `id` for this value.
    /// It is kept, so no variant is tried twice on one value.
    pub(super) fn with_verdicts<R>(
        self,
        id: TypeId,
        count: usize,
        work: impl FnOnce(&mut [Verdict]) -> R,
    ) -> R {
        let untried = || alloc::vec![None; count];
        if !self.taken.is_empty() || self.is_flattened {
            return work(&mut untried());
        }
        let kept = &self.node.verdicts;
        let at = kept.borrow().iter().position(|(other, _)| *other == id);
        let mut verdicts: Vec<_> =
            at.map_or_else(untried, |at| kept.borrow_mut().swap_remove(at).1);
        let result = work(&mut verdicts);
        kept.borrow_mut().push((id, verdicts));
        result
    }
}
