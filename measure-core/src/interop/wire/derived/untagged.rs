//! Deserializes an untagged enum.
//!
//! serde's derive takes the first variant that deserializes, so a value that fails a check would
//! silently select a later variant. Here the choice depends only on the input:
//!
//! 1. The input is buffered once, however many untagged enums are nested in one another.
//! 2. A dry run asks each variant whether the input fits its keys and kinds. It runs no check.
//! 3. The first variant that fits wins, unless a later one gives the same text a more usual
//!    meaning, as a length does for `"5 m"` compared with a time. See [`TextUses::beats`].
//! 4. The winner is deserialized, once. If a bound or a check refuses a value, that is the error.

use alloc::rc::Rc;
use alloc::string::String;
use core::convert::Infallible;
use core::marker::PhantomData;

use serde::de::value::EnumAccessDeserializer;
use serde::de::{self, Deserializer};

use super::fit::FitChecker;
use super::form::{TypeForm, VariantLookup};
use crate::field::FieldInfo;
use crate::interop::wire::buffer::{
    Buffered, BufferedValue, CachedFit, Fit, InputInfo, TextUses, UntaggedVariant,
};
use crate::interop::wire::failure::{self, Failure};
use crate::interop::wire::formats::Format;
use crate::write::HasFields;

/// Answers an enclosing untagged enum's dry run, for a type that has no untagged variant itself.
/// The generated `Deserialize` calls this first.
///
/// Outside a dry run, this returns `Ok`. In one, it always returns an error, since it builds no
/// value: either the reason that the input does not fit, or the error from `Buffered::stop`.
#[inline]
pub fn dry_run<'de, O: HasFields, D: Deserializer<'de>>(
    deserializer: &D,
    form: &TypeForm,
    field: impl Fn(usize, Buffered<'_, 'de>) -> Fit,
) -> Result<(), D::Error> {
    if const { Buffered::has_layout_of::<D>() }
        && let Some(input) = Buffered::downcast(deserializer).filter(|input| input.is_dry_run())
    {
        note_secrets(input, O::FIELDS);
        let fit = FitChecker { form, field: &field }.tagged(input.without_progress());
        return Err(fit.map_or_else(|failure| failure, |()| input.stop()).to_error());
    }
    Ok(())
}

/// Records whether any of `fields` is `secret`, so that [`final_error`] does not quote the input.
fn note_secrets(input: Buffered<'_, '_>, fields: &[FieldInfo]) {
    input.input_info().has_secret.update(|has| has || fields.iter().any(FieldInfo::is_secret));
}

/// Deserializes an enum that has at least one untagged variant.
///
/// - `mismatch` is the message if no variant fits.
/// - `field` checks a value against the field with the given index in `form`.
/// - `tagged` deserializes the variants that have a tag.
/// - `untagged` deserializes the one untagged variant that its first argument selects.
pub fn load_untagged<'de, O: HasFields, D: Deserializer<'de>>(
    deserializer: D,
    (form, mismatch): (&TypeForm, &str),
    field: impl Fn(usize, Buffered<'_, 'de>) -> Fit,
    tagged: impl Fn(Buffered<'_, 'de>) -> Result<O, Failure>,
    untagged: impl Fn(EnumAccessDeserializer<UntaggedVariant<'_, 'de>>, Format) -> Result<O, Failure>,
) -> Result<O, D::Error> {
    let run = |input: Buffered<'_, 'de>| {
        note_secrets(input, O::FIELDS);
        let load = |candidate| match candidate {
            TAGGED => tagged(input),
            _ => untagged(input.as_variant(candidate - 1), input.format()),
        };
        let count =
            1 + form.variants.iter().filter(|v| v.lookup == VariantLookup::ByContent).count();
        let found = input.with_cached_fits(typeid::of::<O>(), count, |cached_fits| {
            VariantSearch { checker: FitChecker { form, field: &field }, input, cached_fits }
                .run(load)
        });
        found.map_err(|failure| final_error(failure, mismatch, input))
    };
    if let Some(input) = Buffered::downcast(&deserializer) {
        return run(input);
    }
    let input_info = InputInfo::new(Format::reported_by(&deserializer));
    run(Buffered::new(&BufferedValue::read(deserializer)?, &input_info))
}

/// Converts the failure of a search to the caller's error type.
///
/// Only the outermost enum adds `mismatch` to the reasons. If a field is secret, the reasons are
/// left out, since they may quote its value.
fn final_error<E: de::Error>(failure: Failure, mismatch: &str, input: Buffered<'_, '_>) -> E {
    match failure {
        Failure::Refused(_) => failure.to_error(),
        Failure::Misread(_) | Failure::Shape if input.input_info().has_secret.get() => {
            E::custom(mismatch)
        }
        _ if failure::is_failure::<E>() => failure.to_error(),
        Failure::Misread(reasons) => E::custom(format_args!("{reasons}; so {mismatch}")),
        Failure::Shape => E::custom(mismatch),
    }
}

/// The index of the candidate that covers all the variants with a tag. The untagged variants are
/// the candidates from 1 on.
const TAGGED: usize = 0;

/// The search for the variant of one value.
struct VariantSearch<'a, 'de> {
    checker: FitChecker<'a, 'de>,
    input: Buffered<'a, 'de>,
    /// The result of each candidate's dry run, indexed as [`TAGGED`] describes.
    cached_fits: &'a mut [CachedFit],
}

impl VariantSearch<'_, '_> {
    /// Deserializes the best candidate with `load`. If the input turns out not to fit that one,
    /// this tries the next best.
    fn run<O>(mut self, load: impl Fn(usize) -> Result<O, Failure>) -> Result<O, Failure> {
        while let Some((winner, text_uses)) = self.winner() {
            if self.input.is_dry_run() {
                self.input.record_inner_uses(text_uses);
                return Err(self.input.stop());
            }
            match load(winner) {
                // A dry run cannot see all the way into a type that does not derive `Measured`, so
                // the winner may still not fit.
                Err(failure @ (Failure::Shape | Failure::Misread(_))) => {
                    self.cached_fits[winner] = Some(Err(failure));
                }
                loaded => return loaded,
            }
        }
        Err(self.reasons())
    }

    /// The best candidate that fits, and how it interprets the texts in the input. A variant that a
    /// tag names always wins.
    fn winner(&mut self) -> Option<(usize, Rc<TextUses>)> {
        let mut candidates = 0..self.cached_fits.len();
        let mut best =
            candidates.find_map(|candidate| Some((candidate, self.text_uses(candidate)?)))?;
        while best.0 != TAGGED
            && best.1.can_be_beaten()
            && let Some(later) = candidates.next()
        {
            if let Some(text_uses) =
                self.text_uses(later).filter(|text_uses| text_uses.beats(&best.1))
            {
                best = (later, text_uses);
            }
        }
        Some(best)
    }

    /// How `candidate` interprets the texts in the input, or `None` if the input does not fit it.
    /// The dry run happens only on the first call.
    fn text_uses(&mut self, candidate: usize) -> Option<Rc<TextUses>> {
        let Self { checker, input, .. } = *self;
        let mut untagged =
            checker.form.variants.iter().filter(|v| v.lookup == VariantLookup::ByContent);
        let has_tags =
            checker.form.variants.first().is_some_and(|v| v.lookup != VariantLookup::ByContent);
        let cached_fit = self.cached_fits[candidate].get_or_insert_with(|| {
            match candidate.checked_sub(1).and_then(|index| untagged.nth(index)) {
                Some(variant) => {
                    input.dry_run(|input| checker.untagged(variant, input.unflattened()))
                }
                None if has_tags => input.dry_run(|input| checker.tagged(input.unflattened())),
                None => Err(Failure::Shape),
            }
        });
        cached_fit.as_ref().ok().cloned()
    }

    /// Joins the errors of the variants whose keys fit but whose fields cannot read their values.
    fn reasons(&self) -> Failure {
        /// No reason is added past this length. An enum's reasons include those of the enums inside
        /// it, so they could otherwise grow very long.
        const MAX_LEN: usize = 1000;
        let mut reasons = String::new();
        for cached_fit in &*self.cached_fits {
            if let Some(Err(Failure::Misread(reason))) = cached_fit
                && reasons.len() < MAX_LEN
                && !reasons.contains(reason)
            {
                reasons.extend([if reasons.is_empty() { "" } else { "; " }, reason]);
            }
        }
        if reasons.is_empty() { Failure::Shape } else { Failure::Misread(reasons) }
    }
}

/// The content of a variant that is never constructed. A proxy type that has only some of the
/// variants of the enum `T` needs such a variant to use all of the generic parameters.
pub struct Unused<T>(Infallible, PhantomData<T>);

impl<T> Unused<T> {
    /// Returns any type, since no `Unused` value can exist.
    pub fn unreachable<R>(self) -> R {
        match self.0 {}
    }
}
