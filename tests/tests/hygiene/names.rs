//! The user's names, where a macro might have used the same, and traits that every type has.

#![allow(non_upper_case_globals, non_camel_case_types, missing_docs, unused_macros)]
#![allow(clippy::wrong_self_convention, clippy::new_ret_no_self)]
#![allow(clippy::builtin_type_shadow, clippy::must_use_candidate, clippy::return_self_not_must_use)]

/// Declares a type of each kind in a module of its own, beside the given items, and uses them.
macro_rules! beside {
    ($module:ident { $($item:tt)* }) => {
        pub mod $module {
            $($item)*

            #[derive(::model_float::ModelFloat)]
            #[model_float(digits = 6, range = -4..=4, default = 1, arithmetic = ::model_float::Native)]
            pub struct Parent(::core::primitive::f32);

            #[derive(::model_float::ModelFloat)]
            #[model_float(subtype_of = Parent, range = 1.0..=2.0, on_error = result)]
            pub struct Child { field: ::core::primitive::f32 }

            ::model_float::declare! {
                pub struct Sealed: digits = 9, range = -4..=4, default = 1, on_error = result;
                pub struct Inner: subtype_of = Sealed, range = 1.0..=::core::f64::consts::PI;
            }
        }

        #[test]
        fn $module() {
            use $module::{Child, Inner, Parent, Sealed};

            let sum = 2.0 * Parent::default() + Child::new(1.5);
            let product = (Sealed::new(-2.0) * Inner::new(1.5)).unwrap();
            assert_eq!(format!("{sum:?} {product:?} {sum}"), "Parent(3.5) Sealed(-3.0) 3.5");
            assert_eq!(sum.clamp(0.0, 1.0).max(2.0), 2.0);
        }
    };
}

/// The names that code about floats gives its parameters and locals.
macro_rules! each_name {
    ($define:ident) => {
        $define!(a b f x value valid this other low high left right operator items state text error request result with);
    };
}

macro_rules! constants {
    ($($name:ident)*) => {$(pub const $name: f64 = 1.0;)*};
}
macro_rules! statics {
    ($($name:ident)*) => {$(pub static $name: f64 = 1.0;)*};
}
macro_rules! unit_structs {
    ($($name:ident)*) => {$(pub struct $name;)*};
}
macro_rules! macros {
    ($($name:ident)*) => {$(macro_rules! $name { () => {}; })*};
}

beside!(beside_constants { each_name!(constants); });
beside!(beside_statics { each_name!(statics); });
beside!(beside_unit_structs { each_name!(unit_structs); });
beside!(beside_macros { macros!(with stringify concat assert panic write compile_error declare); });
beside!(beside_a_glob_import { pub use model_float::*; });
beside!(beside_types_named_as_in_core {
    unit_structs!(f32 f64 bool str u32 Option Some None Result Ok Err Default Copy Clone Sized From Into Iterator);
    pub mod core {}
    pub mod model_float {}
});
beside!(beside_a_trait_that_every_type_has {
    macro_rules! methods {
        ($($name:ident)*) => {$(fn $name(self) {})*};
    }
    pub trait Everything: Sized {
        const FIRST: () = ();
        const LAST: () = ();
        const DEFAULT: () = ();
        const RANGE: () = ();
        methods!(get new try_new of field finish debug_tuple fmt eq cmp hash borrow into rebase base holds);
        methods!(digits range default parent arithmetic strict sealed resolve vanishes);
    }
    impl<T> Everything for T {}
});

#[test]
fn an_option_may_use_a_constant_named_like_a_parameter() {
    const low: f32 = -1.0;
    const high: f32 = 3.0;
    const value: f32 = 2.0;

    #[derive(model_float::ModelFloat)]
    #[model_float(digits = 6, range = low..=high, default = value)]
    struct Derived(f32);

    model_float::declare!(struct Declared: digits = 6, range = low..=high, default = value;);
    assert_eq!([Derived::default().get(), Declared::default().get()], [2.0; 2]);
    assert!(Derived::try_new(3.5).is_err() && Declared::try_new(-1.5).is_err());
}

#[test]
fn a_type_may_itself_have_any_name() {
    #[derive(model_float::ModelFloat)]
    #[model_float(digits = 6)]
    struct value(f32);

    model_float::declare!(struct Result: digits = 6, on_error = result; struct low: digits = 6;);
    let printed = format!("{:?}", (value::new(1.0), Result::new(2.0) + 1.0, low::new(4.0)));
    assert_eq!(printed, "(value(1.0), Ok(Result(3.0)), low(4.0))");
}

#[test]
fn a_raw_name_prints_as_the_derive_of_std_prints_it() {
    mod plain {
        #[derive(Debug)]
        pub struct r#type(#[allow(dead_code)] pub f32);
    }

    #[derive(model_float::ModelFloat)]
    #[model_float(digits = 6, range = 0.0..=2.0)]
    struct r#type(f32);

    model_float::declare!(struct r#fn: digits = 6;);
    assert_eq!(format!("{:#6.2?}", r#type::new(1.0)), format!("{:#6.2?}", plain::r#type(1.0)));
    assert_eq!(format!("{:?}", r#fn::new(1.0)), "fn(1.0)");
    assert!(r#type::try_new(3.0).unwrap_err().to_string().contains(" in type construction"));
}
