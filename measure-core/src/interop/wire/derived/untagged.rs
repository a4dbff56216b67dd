//! Chooses the variant of an untagged enum, by the input alone.
//!
//! 1. The input is buffered once, however many such enums are inside one another.
//! 2. A dry run asks each variant whether the input fits its keys and kinds. It runs no check.
//! 3. The first variant that fits wins, unless a later one reads the same text in a plainer sense.
//! 4. The winner is loaded, once. If a bound or a check refuses a value, that is the error.

use alloc::rc::Rc;
use alloc::string::String;
use core::convert::Infallible;
use core::marker::PhantomData;

use serde::de::value::EnumAccessDeserializer;
use serde::de::{self, Deserializer};

use super::fit::Fitter;
use super::form::{TypeForm, VariantLookup};
use crate::field::FieldInfo;
use crate::interop::wire::buffer::{
    Buffered, BufferedValue, Claims, Fit, InputInfo, UntaggedVariant, Verdict,
};
use crate::interop::wire::failure::{self, Failure};
use crate::interop::wire::formats::Format;
use crate::write::HasFields;

/// For a type with no untagged variant: if `deserializer` is a dry run, finds out whether the input
/// fits, and ends the run with an error.
#[inline]
pub fn dry_run<'de, O: HasFields, D: Deserializer<'de>>(
    deserializer: &D,
    form: &TypeForm,
    field: impl Fn(usize, Buffered<'_, 'de>) -> Fit,
) -> Result<(), D::Error> {
    if const { Buffered::may_be::<D>() }
        && let Some(input) = Buffered::downcast(deserializer).filter(|input| input.is_dry_run())
    {
        note_secrets(input, O::FIELDS);
        let fit = Fitter { form, field: &field }.tagged(input.whole());
        return Err(fit.map_or_else(|failure| failure, |()| input.stop()).pass_on());
    }
    Ok(())
}

fn note_secrets(input: Buffered<'_, '_>, fields: &[FieldInfo]) {
    input.source().has_secret.update(|has| has || fields.iter().any(FieldInfo::is_secret));
}

/// Loads an enum that has an untagged variant.
///
/// `tagged` loads the variants that have a tag, and `untagged` the one that its argument names.
/// `mismatch` is the message if no variant fits.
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
            1 + form.variants.iter().filter(|v| v.found == VariantLookup::ByContent).count();
        let found = input.with_verdicts(typeid::of::<O>(), count, |verdicts| {
            VariantSearch { fitter: Fitter { form, field: &field }, input, verdicts }.run(load)
        });
        found.map_err(|failure| explain(failure, mismatch, input))
    };
    if let Some(input) = Buffered::downcast(&deserializer) {
        return run(input);
    }
    let source = InputInfo::new(Format::claimed_by(&deserializer));
    run(Buffered::new(&BufferedValue::read(deserializer)?, &source))
}

/// The error for the caller. Only the outermost enum says that no variant fits.
fn explain<E: de::Error>(failure: Failure, mismatch: &str, input: Buffered<'_, '_>) -> E {
    match failure {
        Failure::Refused(_) => failure.pass_on(),
        Failure::Misread(_) | Failure::Shape if input.source().has_secret.get() => {
            E::custom(mismatch)
        }
        _ if failure::is_failure::<E>() => failure.pass_on(),
        Failure::Misread(reasons) => E::custom(format_args!("{reasons}; so {mismatch}")),
        Failure::Shape => E::custom(mismatch),
    }
}

/// The first candidate is all the variants that have a tag. Each untagged variant is one more.
const TAGGED: usize = 0;

/// The search for the variant of one value.
struct VariantSearch<'a, 'de> {
    fitter: Fitter<'a, 'de>,
    input: Buffered<'a, 'de>,
    /// What is known of each candidate.
    verdicts: &'a mut [Verdict],
}

impl VariantSearch<'_, '_> {
    fn run<O>(mut self, load: impl Fn(usize) -> Result<O, Failure>) -> Result<O, Failure> {
        while let Some((winner, claims)) = self.winner() {
            if self.input.is_dry_run() {
                self.input.claim_all(claims);
                return Err(self.input.stop());
            }
            match load(winner) {
                // A dry run cannot see all the way into a type that is not ours.
                Err(failure @ (Failure::Shape | Failure::Misread(_))) => {
                    self.verdicts[winner] = Some(Err(failure));
                }
                loaded => return loaded,
            }
        }
        Err(self.reasons())
    }

    fn winner(&mut self) -> Option<(usize, Rc<Claims>)> {
        let mut candidates = 0..self.verdicts.len();
        let mut best =
            candidates.find_map(|candidate| Some((candidate, self.claims(candidate)?)))?;
        while best.0 != TAGGED
            && best.1.can_be_beaten()
            && let Some(later) = candidates.next()
        {
            if let Some(claims) = self.claims(later).filter(|claims| claims.beats(&best.1)) {
                best = (later, claims);
            }
        }
        Some(best)
    }

    /// How a candidate reads the input, if that fits it.
    fn claims(&mut self, candidate: usize) -> Option<Rc<Claims>> {
        let Self { fitter, input, .. } = *self;
        let mut untagged =
            fitter.form.variants.iter().filter(|v| v.found == VariantLookup::ByContent);
        let has_tags =
            fitter.form.variants.first().is_some_and(|v| v.found != VariantLookup::ByContent);
        let verdict = self.verdicts[candidate].get_or_insert_with(|| {
            match candidate.checked_sub(1).and_then(|index| untagged.nth(index)) {
                Some(variant) => {
                    input.dry_run(|input| fitter.untagged(variant, input.unflattened()))
                }
                None if has_tags => input.dry_run(|input| fitter.tagged(input.unflattened())),
                None => Err(Failure::Shape),
            }
        });
        verdict.as_ref().ok().cloned()
    }

    /// Why the variants whose keys fit cannot read their values.
    fn reasons(&self) -> Failure {
        /// The reasons of an enum hold those of the enums inside it, so they need a limit.
        const LONG_ENOUGH: usize = 1000;
        let mut reasons = String::new();
        for verdict in &*self.verdicts {
            if let Some(Err(Failure::Misread(reason))) = verdict
                && reasons.len() < LONG_ENOUGH
                && !reasons.contains(reason)
            {
                reasons.extend([if reasons.is_empty() { "" } else { "; " }, reason]);
            }
        }
        if reasons.is_empty() { Failure::Shape } else { Failure::Misread(reasons) }
    }
}

/// The content of a variant that is never made. It uses the generic parameters of `T`, in a
/// stand-in that has only some of the variants of `T`.
pub struct Unused<T>(Infallible, PhantomData<T>);

impl<T> Unused<T> {
    /// A value of any type, since there is no `self`.
    pub fn unreachable<R>(self) -> R {
        match self.0 {}
    }
}
