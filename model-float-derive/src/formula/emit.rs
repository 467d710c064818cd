//! The steps as they run: for each, one call of the runtime's `Run`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::lower::Lowered;
use super::place::{Place, RootId, RootKind, local};
use super::steps::{Id, Kind, Passing};
use super::value::written_integer;

struct Emitter<'a> {
    lowered: &'a Lowered,
    positions: Vec<usize>,
    /// The constant that holds the `Plan`.
    plan: &'a TokenStream,
    /// For each step, those whose code reads its value.
    readers: Vec<Vec<Id>>,
    /// For each root, the steps whose values lie in it.
    held: Vec<Vec<Id>>,
}

pub(super) fn run_variable() -> syn::Ident {
    local("run", 0, Span::call_site())
}

pub(super) fn body(lowered: &Lowered, plan: &TokenStream) -> TokenStream {
    let list = &lowered.steps.list;
    let mut readers = vec![Vec::new(); list.len()];
    let mut held = vec![Vec::new(); lowered.roots.0.len()];
    for (id, step) in list.iter().enumerate() {
        for operand in step.kind.operands() {
            readers[operand].push(id);
        }
        if let Kind::Input(Place { root, .. }) | Kind::Convert(_, root, _) | Kind::Cast(_, root) =
            step.kind
        {
            held[root].push(id);
        }
    }
    let emitter = Emitter { lowered, positions: lowered.steps.positions(), plan, readers, held };
    let parameters = (0..lowered.parameters.len()).map(|root| emitter.reads_of(root));
    let steps = emitter.block(0, list.len());
    quote!(#(#parameters)* #steps)
}

impl Emitter<'_> {
    fn kind(&self, id: Id) -> &Kind {
        &self.lowered.steps.list[id].kind
    }

    fn span(&self, id: Id) -> Span {
        self.lowered.steps.list[id].source.span()
    }

    fn block(&self, mut id: Id, end: Id) -> TokenStream {
        let mut code = TokenStream::new();
        while id < end {
            if let Kind::If(condition, returns) = *self.kind(id) {
                let (branch, next) = self.branch(id, condition, returns);
                code.extend(branch);
                id = next;
            } else {
                code.extend(self.statement(id));
                id += 1;
            }
        }
        code
    }

    /// If one side always returns, the other is written after the branch, where the rest of the
    /// body can see its values.
    fn branch(&self, opening: Id, condition: Id, returns: [bool; 2]) -> (TokenStream, Id) {
        let mut later = opening..self.lowered.steps.list.len();
        let middle = later.find(|&id| matches!(*self.kind(id), Kind::Else(of) if of == opening));
        let end = later.find(|&id| matches!(*self.kind(id), Kind::End(of) if of == opening));
        let (middle, end) = middle.zip(end).expect("each `If` has its `Else` and `End`");
        let (first, second) = (self.block(opening + 1, middle), self.block(middle + 1, end));
        let (condition, span) = (self.operand(condition, opening), self.span(opening));
        let code = match returns {
            [true, _] => quote_spanned!(span=> if #condition { #first } #second),
            [false, true] => quote_spanned!(span=> if #condition {} else { #second } #first),
            [false, false] => {
                let (mut names, mut firsts, mut seconds) = (Vec::new(), Vec::new(), Vec::new());
                for id in later {
                    if let Kind::Merge(of, a, b) = *self.kind(id) {
                        if of == opening {
                            names.push(self.variable(id, id));
                            firsts.push(self.operand(a, id));
                            seconds.push(self.operand(b, id));
                        }
                    }
                }
                quote_spanned! {span=>
                    let (#(#names,)*) = if #condition { #first (#(#firsts,)*) } else { #second (#(#seconds,)*) };
                }
            }
        };
        (code, end + 1)
    }

    fn statement(&self, id: Id) -> TokenStream {
        let (span, run) = (self.span(id), run_variable());
        let operands: Vec<_> =
            self.kind(id).operands().into_iter().map(|operand| self.operand(operand, id)).collect();
        let plan = self.plan_of(id);
        let value = match self.kind(id) {
            Kind::Invoke(Err(call)) => {
                let call = &call.run;
                return quote_spanned!(span=> #call;);
            }
            Kind::Let(statement) => {
                let borrows =
                    self.borrows(|place| place.held.is_some_and(|(variable, _)| variable == id));
                return quote!(#statement #borrows);
            }
            Kind::Return(value, _) | Kind::Fail(value) => {
                let value = &value.run;
                return quote_spanned!(span=> return #value;);
            }
            Kind::Invoke(Ok(root)) => {
                let RootKind::Call(call) = &self.lowered.roots.0[*root].kind else {
                    unreachable!()
                };
                return self.define(*root, &call.run, span);
            }
            Kind::Convert(_, root, _) => {
                let probe = self.lowered.roots.target(*root).probe(span);
                let value = self
                    .attempt(quote_spanned!(span=> #probe.__convert(#run, #plan, #(#operands)*)));
                return self.define(*root, &value, span);
            }
            Kind::Cast(_, root) => {
                let ty = &self.lowered.roots.target(*root).whole;
                let value =
                    self.attempt(quote_spanned!(span=> #run.cast::<#ty, _>(#plan, #(#operands)*)));
                return self.define(*root, &value, span);
            }
            Kind::Validate(value) => {
                let (name, operand) = (self.variable(*value, id), self.unvalidated(*value, id));
                let value = self.attempt(quote_spanned!(span=> #run.validate(#plan, #operand)));
                return quote_spanned!(span=> let #name = #value;);
            }
            Kind::Operate(operator, ..) => {
                let operator = format_ident!("{operator}");
                self.attempt(quote_spanned!(span=> #run.operate(#plan, __formula::Operator::#operator, #(#operands),*)))
            }
            Kind::Call(function, _, integer) => {
                let function = format_ident!("{function}", span = span);
                self.attempt(quote_spanned!(span=> #run.#function(#plan, #(#operands,)* #integer)))
            }
            Kind::Compare(relation, ..) => {
                let relation = format_ident!("{relation}");
                quote_spanned!(span=> #run.compare(__formula::Relation::#relation, #(#operands),*))
            }
            Kind::Not(_) => quote_spanned!(span=> #run.not(#(#operands)*)),
            _ => return TokenStream::new(),
        };
        let name = self.variable(id, id);
        quote_spanned!(span=> let #name = #value;)
    }

    /// What `?` would do in the `Ok` form, but with one error for a wrong result type, not one a step.
    fn attempt(&self, step: TokenStream) -> TokenStream {
        let Some(result) = &self.lowered.fallible_result else { return step };
        let name = local("outcome", 0, Span::call_site());
        quote! {
            match #step {
                ::core::result::Result::Ok(#name) => #name,
                ::core::result::Result::Err(#name) => return __formula::failed::<#result>(#name),
            }
        }
    }

    fn plan_of(&self, id: Id) -> TokenStream {
        let (plan, position) = (self.plan, self.positions[id]);
        quote!(const { &#plan.step(#position) })
    }

    fn variable(&self, id: Id, reader: Id) -> syn::Ident {
        local("step", self.positions[id], self.span(reader))
    }

    fn define(&self, root: RootId, value: &TokenStream, span: Span) -> TokenStream {
        let (name, reads) = (local("root", root, span), self.reads_of(root));
        quote_spanned!(span=> let #name = #value; #reads)
    }

    /// The place that a step's value is read from, if it has one.
    fn place(&self, id: Id) -> Option<Place> {
        match self.kind(id) {
            Kind::Input(place) => Some(place.clone()),
            Kind::Convert(_, root, _) | Kind::Cast(_, root) => {
                Some(Place::of(*root, self.lowered.steps.list[id].source.clone()))
            }
            _ => None,
        }
    }

    /// A value that is only passed on is read where that happens, since reading may move it. Any
    /// other is read once, as soon as its root exists.
    fn is_read_late(&self, id: Id, place: &Place) -> bool {
        let readers = &self.readers[id];
        let is_passed_on = |&reader: &Id| matches!(self.kind(reader), Kind::Convert(_, _, passing) if passing.is_result || readers.len() == 1);
        matches!(self.lowered.roots.kind(place), RootKind::Constant(_))
            || readers.iter().all(is_passed_on)
    }

    fn reads_of(&self, root: RootId) -> TokenStream {
        let ids = self.held[root].iter();
        let reads = ids.filter_map(|&id| {
            let place = self.place(id).filter(|place| !self.is_read_late(id, place))?;
            let (name, value) = (self.variable(id, id), self.read(id, &place));
            Some(quote!(let #name = #value;))
        });
        reads.chain([self.borrows(|place| place.root == root && place.held.is_none())]).collect()
    }

    /// Starts the borrow of each watched input that a new variable holds.
    fn borrows(&self, is_held: impl Fn(&Place) -> bool) -> TokenStream {
        let watched = self.lowered.watched.iter().enumerate().filter(|(_, place)| is_held(place));
        let borrows = watched.map(|(number, place)| {
            let (name, term) = (
                local("read_once", number, place.source.start),
                self.lowered.roots.term(place).run,
            );
            quote_spanned!(place.source.span()=> let #name = &#term;)
        });
        borrows.collect()
    }

    fn read(&self, id: Id, place: &Place) -> TokenStream {
        let (span, run, plan) = (self.span(id), run_variable(), self.plan_of(id));
        let (name, value) = (local("input", 0, span), self.lowered.roots.term(place).run);
        let read = self.attempt(
            quote_spanned!(span=> __formula::Probe::at(&#name).__read(#run, #plan, #name)),
        );
        // A call on literals may take its type from its use, and must have the one that was proved.
        let (whole_plan, position) = (self.plan, self.positions[id]);
        let pin = self.lowered.roots.0[place.root].is_users_call.then(|| {
            quote_spanned!(span=> __formula::pin::<{ #whole_plan.fallback(#position) }, _>(&#name);)
        });
        quote_spanned!(span=> { let #name = #value; #pin #read })
    }

    /// After a `Validate` there is a variable even for a value that is otherwise written in place.
    fn operand(&self, id: Id, reader: Id) -> TokenStream {
        if matches!(self.kind(reader), Kind::Operate(..) | Kind::Call(..) | Kind::Compare(..)) {
            self.variable(id, reader).into_token_stream()
        } else {
            self.unvalidated(id, reader)
        }
    }

    fn unvalidated(&self, id: Id, reader: Id) -> TokenStream {
        let run = run_variable();
        match (self.kind(id), self.place(id)) {
            (Kind::Literal(literal), _) => {
                let widths = literal.in_both_widths();
                quote_spanned!(self.span(reader)=> #run.literal(#widths))
            }
            // With no suffix it would be taken for an `i32`.
            (Kind::Whole(integer, suffix), _)
                if suffix.is_empty()
                    && matches!(self.kind(reader), Kind::Cast(..))
                    && i32::try_from(*integer).is_err() =>
            {
                written_integer(*integer, "i128")
            }
            (Kind::Whole(integer, suffix), _) => written_integer(*integer, suffix),
            (Kind::Verbatim(tokens), _) => tokens.clone(),
            (Kind::Truth(truth), _) => quote_spanned!(self.span(reader)=> #truth),
            (_, Some(place)) if self.is_read_late(id, &place) => match self.kind(reader) {
                Kind::Convert(_, _, Passing { from: Some(from), .. }) => self.read(id, from),
                _ => self.read(id, &place),
            },
            _ => self.variable(id, reader).into_token_stream(),
        }
    }
}
