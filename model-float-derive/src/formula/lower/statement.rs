//! Blocks, `let` and `for`.

use syn::{Block, Expr, ExprForLoop, Pat, RangeLimits, Stmt};

use super::{Flow, Lowering, Position, refuse};
use crate::formula::place::Target;
use crate::formula::source::{Source, bare};
use crate::formula::value::Value;

pub(super) const NO_MACROS: &str = "a formula cannot hold a macro, whose code the prover would not see; move it to the caller, or \
     into a function that the formula calls";

impl Lowering {
    pub(super) fn block(&mut self, block: &Block, position: Position) -> Flow {
        let outer = self.locals.len();
        let value = self.statements(block, position);
        self.locals.truncate(outer);
        value
    }

    fn statements(&mut self, block: &Block, position: Position) -> Flow {
        for (index, statement) in block.stmts.iter().enumerate() {
            match statement {
                // A semicolon alone.
                Stmt::Expr(Expr::Verbatim(tokens), _) if tokens.is_empty() => {}
                Stmt::Expr(tail, None) if index + 1 == block.stmts.len() => {
                    return self.expression(tail, position);
                }
                Stmt::Expr(call, _) if Self::is_call(call) => {
                    self.invoke_as_statement(call, false)?;
                }
                Stmt::Expr(expression, _) => drop(self.value(expression)?),
                Stmt::Local(local) => self.declare(local)?,
                Stmt::Macro(call) => return refuse(&call.mac.path, NO_MACROS),
                Stmt::Item(item) => {
                    return refuse(
                        item,
                        "a formula cannot hold an item; move it out of the function",
                    );
                }
            }
        }
        let close = block.brace_token.span.close();
        self.send(
            Value::UNIT,
            position,
            &Source { text: "()".to_owned(), start: close, end: close },
            None,
        )
    }

    fn declare(&mut self, local: &syn::Local) -> Flow<()> {
        let (pattern, target) = match &local.pat {
            Pat::Type(typed) => (&*typed.pat, Some(Target::whole(&typed.ty))),
            other => (other, None),
        };
        let Some(init) = &local.init else { return self.bind(pattern, None, target, true) };
        if let Some((token, _)) = &init.diverge {
            return refuse(
                token,
                "a formula cannot hold `let .. else`; take the value apart in the caller, or use `?`",
            );
        }
        let mut value = match (pattern, bare(&init.expr)) {
            (Pat::Wild(_), call) if target.is_none() && Self::is_call(call) => {
                return self.invoke_as_statement(call, true);
            }
            // It is there to be dropped, so it must be built.
            (Pat::Ident(guard), literal @ Expr::Struct(_))
                if guard.ident.to_string().starts_with('_') =>
            {
                self.invoke(literal)?
            }
            _ => self.value(&init.expr)?,
        };
        if let Some(target) = &target {
            value =
                self.give_type(&value, target, &Source::of(&init.expr), Some(&init.expr), false);
        }
        self.bind(pattern, Some(value), target, true)
    }

    pub(super) fn unroll(&mut self, looping: &ExprForLoop) -> Flow {
        let (range, is_reversed) = match bare(&looping.expr) {
            Expr::MethodCall(call) if call.method == "rev" => (bare(&call.receiver), true),
            other => (other, false),
        };
        let Expr::Range(syn::ExprRange { start: Some(start), end: Some(end), limits, .. }) = range
        else {
            return refuse(
                range,
                "a formula unrolls its loops, so it needs a literal range; write `for i in 0..4`, and index with `i`",
            );
        };
        let ((start, of_start), (end, of_end)) = (self.bound(start)?, self.bound(end)?);
        let suffix = of_start.max(of_end);
        let range = start..end.saturating_add(matches!(limits, RangeLimits::Closed(_)).into());
        let mut turns: Box<dyn Iterator<Item = i128>> =
            if is_reversed { Box::new(range.rev()) } else { Box::new(range) };
        let header = Source { start: looping.for_token.span, ..Source::of(&looping.expr) };
        let (outer_loop, outer) = (self.open_loop.clone(), self.locals.len());
        self.open_loop.get_or_insert_with(|| header.clone());
        let flow = turns.try_for_each(|turn| {
            self.turns += 1;
            self.check_length(&|| header.clone())?;
            self.bind(&looping.pat, Some(Value::Integer(turn, suffix.clone())), None, false)?;
            let flow = self.block(&looping.body, Position::Inside);
            self.locals.truncate(outer);
            flow.map(drop)
        });
        self.open_loop = outer_loop;
        flow.map(|()| Value::UNIT)
    }

    fn bound(&mut self, bound: &Expr) -> Flow<(i128, String)> {
        match self.value(bound)? {
            Value::Integer(value, suffix) => Ok((value, suffix)),
            _ => refuse(
                bound,
                "a formula unrolls its loops, and cannot see the value of this; write the number",
            ),
        }
    }
}
