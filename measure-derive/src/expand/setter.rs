//! `set_x(value)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Expansion, types};
use crate::mistakes::Mistakes;

pub fn setter(this: &Expansion<'_>) -> TokenStream {
    let Expansion { model, field, measure, spec, value, .. } = this;
    if field.is_readonly() {
        return TokenStream::new();
    }
    let (summary, returned, write) = if measure.is_mistaken {
        let unknown = Mistakes::unknown_type();
        ("", quote!(-> #unknown), quote!(set))
    } else if model.setter_may_refuse(field, measure) {
        (
            ", or refuses the value and changes nothing",
            quote!(-> __m::Result<(), __m::Error>),
            quote!(set),
        )
    } else {
        ("", quote!(), quote!(set_certainly))
    };
    let heading = this.heading(&format!(" Writes `{}`{summary}.", measure.names.text));
    let (name, argument) = (&measure.names.setter, types::argument(measure, value));
    // A conversion folds away only where the caller's unit is seen. Checks are too large to repeat.
    let is_small = measure.shape.has_unit() && !model.setter_may_refuse(field, measure);
    let inline = if is_small { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    quote!(#inline #heading fn #name(&mut self, value: #argument) #returned { __m::#write(#spec, self, value) })
}
