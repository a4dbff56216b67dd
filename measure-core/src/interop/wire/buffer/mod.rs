//! Holds input in memory, so that an untagged enum can ask each variant whether the input fits it.
//!
//! [`BufferedValue`] is the tree of input, and [`Buffered`] is a `Deserializer` for one node of it.
//! The deserializer has two modes:
//!
//! - Normally it deserializes a value just as serde's own buffer would.
//! - In a *dry run*, a type with `#[measure(serde)]` builds and validates no value. It only tests
//!   whether the input has its keys, with values that its fields can read, and then stops the run.
//!   See the module `dry_run`.
//!
//! Its error type is [`Failure`], which tells a mismatch from a value that fails validation. A
//! field of a `compact` type uses this buffer too, to put off reading until its format is known.

mod access;
mod deserializer;
mod dry_run;
mod node;
mod text_uses;

pub use access::UntaggedVariant;
pub use node::BufferedValue;
pub(super) use node::Content;
pub(super) use text_uses::{CachedFit, TextUse, TextUses};

use alloc::vec::Vec;
use core::any::TypeId;
use core::cell::{Cell, RefCell};

use serde::Deserializer;

use self::dry_run::DryRunProgress;
use super::failure::Failure;
use super::formats::Format;

/// `Ok` if some input has a type's keys, with values that its fields can read. Otherwise the reason
/// that it does not.
pub type Fit = Result<(), Failure>;

/// A `Deserializer` for one value of the buffered input.
///
/// `'a` is the borrow of the buffer, and `'de` is the lifetime of the original input.
#[derive(Clone, Copy)]
pub struct Buffered<'a, 'de> {
    node: &'a BufferedValue<'de>,
    input_info: &'a InputInfo,
    /// Where a dry run records how each text is interpreted. `None` outside a dry run.
    text_uses: Option<&'a RefCell<TextUses>>,
    /// Which nodes to skip, while [`Self::fits`] makes several passes over a value. `None` at any
    /// other time.
    progress: Option<&'a DryRunProgress>,
    /// For each entry of this map or list, whether a tag or another field has consumed it. Empty
    /// unless the value comes from [`Self::with_rest`].
    taken: &'a [Cell<bool>],
    /// Whether the value is the remaining keys of a struct, for a field with `flatten`. Only a dry
    /// run sets this. When a variant is deserialized, serde's derive handles `flatten` itself.
    is_flattened: bool,
    /// What `Deserializer::is_human_readable` returns. [`InputInfo::format`] has the real format.
    is_human_readable: bool,
}

/// Facts about the input as a whole, which all of its values share.
pub(super) struct InputInfo {
    /// The format that the input was buffered from.
    format: Format,
    /// Whether any type that has been tried on the input has a `secret` field, whose value another
    /// variant's error might quote.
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
            .map_or_else(|| Self::reported_by(deserializer), Buffered::format)
    }
}

impl<'a, 'de> Buffered<'a, 'de> {
    pub(super) fn new(node: &'a BufferedValue<'de>, input_info: &'a InputInfo) -> Self {
        // serde's buffer reports all input as human-readable, and the types in a variant rely on
        // that.
        let (is_flattened, is_human_readable) = (false, true);
        Self {
            node,
            input_info,
            text_uses: None,
            progress: None,
            taken: &[],
            is_flattened,
            is_human_readable,
        }
    }

    /// Whether `D` has the size and alignment of `Buffered`. For most formats that is false at
    /// compile time, so the code for a dry run is never compiled for them.
    pub(super) const fn has_layout_of<D>() -> bool {
        size_of::<D>() == size_of::<Self>() && align_of::<D>() == align_of::<Self>()
    }

    /// Returns a copy of `deserializer` if its type is `Buffered`.
    ///
    /// `Deserialize` is generic over its deserializer, and `Any` does not work on a type that
    /// borrows. Without this, each untagged enum inside another would buffer its input again.
    #[inline]
    pub(super) fn downcast<D: Deserializer<'de>>(deserializer: &'a D) -> Option<Self> {
        let is_ours =
            const { Self::has_layout_of::<D>() } && typeid::of::<D>() == typeid::of::<Self>();
        #[allow(unsafe_code)]
        // SAFETY: `D` is `Buffered<'x, 'y>` for some lifetimes, which `typeid` ignores. The only
        // `Deserializer<'de>` impl is for `'y = 'de`. `&'a D` exists, so `'x` outlives `'a`, and
        // `Buffered` is covariant in that lifetime. It is `Copy`, so reading it moves nothing.
        is_ours.then(|| unsafe { core::ptr::from_ref(deserializer).cast::<Self>().read() })
    }

    pub(super) fn input_info(self) -> &'a InputInfo {
        self.input_info
    }

    pub(super) fn format(self) -> Format {
        self.input_info.format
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

    /// Returns a deserializer for the same value outside any dry run, so that it builds a value.
    pub(crate) fn for_loading(self) -> Self {
        Self { text_uses: None, progress: None, ..self }
    }

    /// Returns a deserializer for the same value whose `is_human_readable` is false.
    pub(super) fn as_binary(self) -> Self {
        Self { is_human_readable: false, ..self }
    }

    /// Returns a deserializer for `node`, which is inside this value.
    fn part(self, node: &'a BufferedValue<'de>) -> Self {
        Self { node, taken: &[], is_flattened: false, ..self }
    }

    /// The content of this value when it is read as an `Option`. `None` for a null or a missing
    /// key.
    pub(crate) fn some(self) -> Option<Self> {
        match self.content() {
            Content::None | Content::Unit | Content::Missing => None,
            Content::Some(inner) => Some(self.part(inner)),
            _ => Some(self),
        }
    }

    /// The content of this value when it is read as a newtype struct.
    pub(super) fn in_newtype(self) -> Result<Self, Failure> {
        match self.content() {
            Content::Newtype(inner) => Ok(self.part(inner)),
            Content::Missing => Err(Failure::Shape),
            _ => Ok(self),
        }
    }

    /// Calls `fit` with the placeholder that a field gets when its key is missing.
    pub(super) fn with_missing(self, fit: impl FnOnce(Buffered<'_, 'de>) -> Fit) -> Fit {
        fit(self.part(&BufferedValue::new(Content::Missing)))
    }

    /// Calls `work` with this value's cached dry-run results for the enum `id`, which has `count`
    /// candidate variants.
    ///
    /// The cache means that no variant is tried twice on one value. It is not used for what is
    /// left of a map or list after a tag or `flatten`, since the result depends on what is left.
    pub(super) fn with_cached_fits<R>(
        self,
        id: TypeId,
        count: usize,
        work: impl FnOnce(&mut [CachedFit]) -> R,
    ) -> R {
        let untried = || alloc::vec![None; count];
        if !self.taken.is_empty() || self.is_flattened {
            return work(&mut untried());
        }
        // The entry is taken out while `work` runs, since another enum may try the same node then.
        let cache = &self.node.cached_fits;
        let position = cache.borrow().iter().position(|(other, _)| *other == id);
        let mut cached_fits: Vec<_> =
            position.map_or_else(untried, |position| cache.borrow_mut().swap_remove(position).1);
        let result = work(&mut cached_fits);
        cache.borrow_mut().push((id, cached_fits));
        result
    }
}
