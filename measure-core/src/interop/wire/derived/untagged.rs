//! Deserializes an untagged enum. The generated `Deserialize` of such an enum calls
//! [`load_untagged`], and that of any other `#[measure(serde)]` type calls [`dry_run`].
//!
//! serde's derive takes the first variant that deserializes, so a value that fails a bound or a
//! `check` would silently select a later variant. Here the variant is chosen before validation:
//!
//! 1. The input is copied into a buffer, which the untagged enums inside this one share.
//! 2. A *dry run*, which builds no variant, tests whether the input *fits* a variant: whether it
//!    has that variant's keys, with values that its fields can read. `"5 kg"` does not fit a
//!    length, but `"-5 mm"` fits one even if it has `min = 0`.
//! 3. The first variant that fits wins, unless a later one gives some text a more usual meaning.
//!    `"5 m"` fits a time, as 5 minutes, but a length wins over it. A dry run records how its
//!    variant interprets each text in a [`TextUses`], and [`TextUses::beats`] compares two.
//! 4. The winner is deserialized and validated. If it turns out not to fit after all, the next best
//!    is tried.
//!
//! In steps 2 and 4, an error is a [`Failure`]:
//!
//! - `Shape`: a key is missing, a list is in place of a map, or the like. The search goes on.
//! - `Misread`: a field cannot read its value. The search goes on, and the reason is kept.
//! - `Refused`: a bound or a `check` does not allow a value. In step 4, this ends the search.
//!
//! Only this crate makes the last two. Any error from other code counts as `Shape`, so validation
//! in a hand-written `Deserialize` or a `deserialize_with` can still select a later variant.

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

/// Answers an enclosing untagged enum's dry run, for a type `O` that has no untagged variant
/// itself. `form` and `fit_field` are as for [`load_untagged`].
///
/// Outside a dry run this returns `Ok`, and the caller goes on to deserialize. In a dry run there
/// is no `O` to return, so the answer is an `Err` even if the input fits. See
/// `Buffered::stop_as_fitting`.
#[inline]
pub fn dry_run<'de, O: HasFields, D: Deserializer<'de>>(
    deserializer: &D,
    form: &TypeForm,
    fit_field: impl Fn(usize, Buffered<'_, 'de>) -> Fit,
) -> Result<(), D::Error> {
    // `downcast` makes this test too. Making it here keeps the whole block from being compiled for
    // other deserializers.
    if const { Buffered::has_layout_of::<D>() }
        && let Some(input) = Buffered::downcast(deserializer).filter(|input| input.is_dry_run())
    {
        note_secrets(input, O::FIELDS);
        let fit =
            FitChecker { form, fit_field: &fit_field }.struct_or_tagged(input.without_skipping());
        return Err(fit.map_or_else(|failure| failure, |()| input.stop_as_fitting()).to_error());
    }
    Ok(())
}

/// Records whether any of `fields` is `secret`, so that [`final_error`] does not quote the input.
fn note_secrets(input: Buffered<'_, '_>, fields: &[FieldInfo]) {
    input.input_info().has_secret.update(|has| has || fields.iter().any(FieldInfo::is_secret));
}

/// Deserializes an enum that has at least one untagged variant.
///
/// - `form` lists the enum's variants and their keys.
/// - `mismatch` is the message if no variant fits.
/// - `fit_field` tests whether a value fits the field with the given index in `form`.
/// - `load_tagged` deserializes whichever variant the input's tag (a variant's name) selects.
/// - `load_variant` deserializes the one untagged variant that its first argument selects.
pub fn load_untagged<'de, O: HasFields, D: Deserializer<'de>>(
    deserializer: D,
    (form, mismatch): (&TypeForm, &str),
    fit_field: impl Fn(usize, Buffered<'_, 'de>) -> Fit,
    load_tagged: impl Fn(Buffered<'_, 'de>) -> Result<O, Failure>,
    load_variant: impl Fn(
        EnumAccessDeserializer<UntaggedVariant<'_, 'de>>,
        Format,
    ) -> Result<O, Failure>,
) -> Result<O, D::Error> {
    let run = |input: Buffered<'_, 'de>| {
        note_secrets(input, O::FIELDS);
        let load = |candidate| match candidate {
            TAGGED => load_tagged(input),
            _ => load_variant(input.as_variant(candidate - 1), input.format()),
        };
        let candidates =
            1 + form.variants.iter().filter(|v| v.lookup == VariantLookup::ByContent).count();
        let found = input.with_cached_fits(typeid::of::<O>(), candidates, |cached_fits| {
            VariantSearch {
                checker: FitChecker { form, fit_field: &fit_field },
                input,
                cached_fits,
            }
            .run(load)
        });
        found.map_err(|failure| final_error(failure, mismatch, input))
    };
    // Inside another untagged enum, the input is buffered already.
    if let Some(input) = Buffered::downcast(&deserializer) {
        return run(input);
    }
    let input_info = InputInfo::new(Format::reported_by(&deserializer));
    run(Buffered::new(&BufferedValue::read(deserializer)?, &input_info))
}

/// Converts the failure of a search to the caller's error type.
fn final_error<E: de::Error>(failure: Failure, mismatch: &str, input: Buffered<'_, '_>) -> E {
    match failure {
        // This is about the chosen variant, and a `secret` field of that has hidden its own value.
        Failure::Refused(_) => failure.to_error(),
        // One variant's reason may quote a value that was meant for another's `secret` field.
        Failure::Misread(_) | Failure::Shape if input.input_info().has_secret.get() => {
            E::custom(mismatch)
        }
        // The error goes to an enclosing untagged enum, which adds its own `mismatch`.
        _ if failure::is_failure::<E>() => failure.to_error(),
        Failure::Misread(reasons) => E::custom(format_args!("{reasons}; so {mismatch}")),
        Failure::Shape => E::custom(mismatch),
    }
}

/// A search chooses among numbered *candidates*. This one stands for all the variants that have a
/// tag, since the tag selects at most one of them. The untagged variants are numbered from 1.
const TAGGED: usize = 0;

/// The search for the variant of one value.
struct VariantSearch<'a, 'de> {
    checker: FitChecker<'a, 'de>,
    input: Buffered<'a, 'de>,
    /// The result of each candidate's dry run, or `None` before it. See [`TAGGED`] for the order.
    cached_fits: &'a mut [CachedFit],
}

impl VariantSearch<'_, '_> {
    /// Deserializes the best candidate with `load`. If the input turns out not to fit that one,
    /// this tries the next best.
    fn run<O>(mut self, load: impl Fn(usize) -> Result<O, Failure>) -> Result<O, Failure> {
        while let Some((winner, text_uses)) = self.winner() {
            if self.input.is_dry_run() {
                // An enclosing enum only asks whether the input fits this enum, and how it would
                // interpret the texts. The `Err` means that it fits.
                self.input.record_inner_enum(text_uses);
                return Err(self.input.stop_as_fitting());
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

    /// The best candidate that fits, and how it interprets the texts in the input. If the input
    /// fits the variant that its tag names, no untagged variant is considered.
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
        // serde requires the untagged variants to come last, so the first variant tells.
        let has_tags =
            checker.form.variants.first().is_some_and(|v| v.lookup != VariantLookup::ByContent);
        // Under `flatten`, an untagged enum sees all the keys that are left, and must not take any
        // from the next candidate or field.
        let input = input.unflattened();
        let cached_fit = self.cached_fits[candidate].get_or_insert_with(|| {
            match candidate.checked_sub(1).and_then(|index| untagged.nth(index)) {
                Some(variant) => input.dry_run(|input| checker.content(variant, input)),
                None if has_tags => input.dry_run(|input| checker.struct_or_tagged(input)),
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

/// The content of a dummy variant that the derive adds to use up generic parameters.
///
/// The derive splits the user's enum `T` into two hidden enums, one with the tagged variants and
/// one with the untagged. Each has all the generic parameters of `T`, and Rust rejects an unused
/// one.
pub struct Unused<T>(Infallible, PhantomData<T>);

impl<T> Unused<T> {
    /// Returns any type, since no `Unused` value can exist.
    pub fn unreachable<R>(self) -> R {
        match self.0 {}
    }
}
