with Ada.Text_IO;
with Images; use Images;
with Interfaces; use Interfaces;

package body Operations is
   subtype Base is T'Base;
   type Reals is array (Positive range <>) of Base;
   type Wholes is array (Positive range <>) of Integer;

   --  Operands pass through these, so that the compiler cannot work out a result.
   X, Y : Base with Volatile;
   N    : Integer with Volatile;

   Small      : constant Base := Base'Model_Small;
   Least      : constant Base := Small * Base'Model_Epsilon;
   Huge       : constant Base := Base'Last;
   Minus_Zero : constant Base := Base'Copy_Sign (0.0, -1.0);
   --  From here on, every machine number is an integer.
   Integral   : constant Base := 1.0 / Base'Model_Epsilon;

   type Unary is (Floor, Ceiling, Rounding, Unbiased_Rounding, Truncation, Succ, Pred, Fraction,
                  Model, Exponent, Neg, Absolute, To_I8, To_U8, To_I32, To_I64);
   type Binary is (Copy_Sign, Adjacent, Remainder, Min, Max,
                   Add, Sub, Mul, Div, Mean, Inverse_Product);
   type Indexed is (Compose, Scaling, Leading_Part, Power);

   function Image (Value : Base) return String is
      pragma Suppress (All_Checks);
   begin
      return Image (Long_Float (Value));
   end Image;

   function Stored (Value : T) return String is (Image (Value));

   function Outcome (Operation : Unary) return String is
     (case Operation is
         when Floor             => Stored (T'Floor (X)),
         when Ceiling           => Stored (T'Ceiling (X)),
         when Rounding          => Stored (T'Rounding (X)),
         when Unbiased_Rounding => Stored (T'Unbiased_Rounding (X)),
         when Truncation        => Stored (T'Truncation (X)),
         when Succ              => Stored (T'Succ (X)),
         when Pred              => Stored (T'Pred (X)),
         when Fraction          => Stored (T'Fraction (X)),
         when Model             => Stored (T'Model (X)),
         when Exponent          => Image (Long_Long_Integer (T'Exponent (X))),
         when Neg               => Stored (-X),
         when Absolute          => Stored (abs X),
         when To_I8             => Image (Long_Long_Integer (Integer_8 (X))),
         when To_U8             => Image (Long_Long_Integer (Unsigned_8 (X))),
         when To_I32            => Image (Long_Long_Integer (Integer_32 (X))),
         when To_I64            => Image (Long_Long_Integer (X)));

   function Outcome (Operation : Binary) return String is
     (case Operation is
         when Copy_Sign       => Stored (T'Copy_Sign (X, Y)),
         when Adjacent        => Stored (T'Adjacent (X, Y)),
         when Remainder       => Stored (T'Remainder (X, Y)),
         when Min             => Stored (T'Min (X, Y)),
         when Max             => Stored (T'Max (X, Y)),
         when Add             => Stored (X + Y),
         when Sub             => Stored (X - Y),
         when Mul             => Stored (X * Y),
         when Div             => Stored (X / Y),
         when Mean            => Stored ((X + Y) / 2.0),
         when Inverse_Product => Stored (1.0 / (X * Y)));

   function Outcome (Operation : Indexed) return String is
     (case Operation is
         when Compose      => Stored (T'Compose (X, N)),
         when Scaling      => Stored (T'Scaling (X, N)),
         when Leading_Part => Stored (T'Leading_Part (X, N)),
         when Power        => Stored (X ** N));

   generic
      type Kind is (<>);
      with function Outcome (Operation : Kind) return String is <>;
   procedure Show (First, Last : Kind; Operands : String);

   procedure Show (First, Last : Kind; Operands : String) is
   begin
      for Operation in First .. Last loop
         Ada.Text_IO.Put (Subject & " " & Operation'Image & " " & Operands & " = ");
         begin
            Ada.Text_IO.Put_Line (Outcome (Operation));
         exception
            when Constraint_Error => Ada.Text_IO.Put_Line ("raised");
         end;
      end loop;
   end Show;

   procedure Show_Unary is new Show (Unary);
   procedure Show_Binary is new Show (Binary);
   procedure Show_Indexed is new Show (Indexed);

   --  These leave out operands that T does not hold, since a Rust value of it cannot be one.

   procedure With_Both_Signs (First, Last : Unary; Sizes : Reals) is
   begin
      for Size of Sizes loop
         for Value of Reals'(Size, -Size) loop
            X := Value;
            if Value in T then
               Show_Unary (First, Last, Image (X));
            end if;
         end loop;
      end loop;
   end With_Both_Signs;

   procedure With_Pairs (First, Last : Binary; Lefts, Rights : Reals) is
   begin
      for Left of Lefts loop
         for Right of Rights loop
            X := Left;
            Y := Right;
            if Left in T and Right in T then
               Show_Binary (First, Last, Image (X) & " " & Image (Y));
            end if;
         end loop;
      end loop;
   end With_Pairs;

   procedure With_Integers (First, Last : Indexed; Lefts : Reals; Rights : Wholes) is
   begin
      for Left of Lefts loop
         for Right of Rights loop
            X := Left;
            N := Right;
            if Left in T then
               Show_Indexed (First, Last, Image (X) & " " & Image (Long_Long_Integer (N)));
            end if;
         end loop;
      end loop;
   end With_Integers;

   procedure Show_Primitives is
      Emin : constant Integer := Base'Machine_Emin;
      Emax : constant Integer := Base'Machine_Emax;
      Bits : constant Integer := Base'Machine_Mantissa;
   begin
      With_Both_Signs
        (Floor, Exponent,
         (0.0, Least, Small - Least, Small, 0.3, Base'Pred (0.5), 0.5, 1.0, 1.5, 2.5, 1234.75,
          Integral - 0.5, Integral + 1.0, Huge));
      With_Pairs
        (Copy_Sign, Max,
         (0.0, Minus_Zero, -Least, Small, 5.0, -7.0, Huge),
         (0.0, Minus_Zero, 3.0 * Least, 0.1, -2.0, 7.0, Huge));
      With_Integers
        (Compose, Scaling,
         (Minus_Zero, 3.0 * Least, -0.75, 1.0, Huge),
         (Integer'First, Emin - Bits - 1, Emin - Bits, Emin - Bits + 1, Emin, -1, 0, 5, Emax,
          Emax + 1, Integer'Last));
      With_Integers
        (Leading_Part, Leading_Part,
         (Minus_Zero, 7.0 * Least, -0.1, 255.0, Huge),
         (-1, 0, 1, 2, Bits - 1, Bits, 100));
   end Show_Primitives;

   procedure Show_Conversions is
   begin
      With_Both_Signs
        (To_I8, To_I64,
         (0.0, Least, Base'Pred (0.5), 0.5, 1.5, 2.5, Base'Pred (127.5), 127.5, 128.5, 255.25,
          255.5, Integral - 0.5, Integral + 1.0, Base'Pred (2.0**31), 2.0**31, 2.0**31 + 0.5,
          Base'Pred (2.0**63), 2.0**63, Base'Succ (2.0**63), Huge));
   end Show_Conversions;

   procedure Show_Arithmetic is
   begin
      With_Both_Signs (Neg, Absolute, (0.0, Least, 60.0, Huge));
      With_Pairs
        (Add, Inverse_Product,
         (0.0, Small, 0.1, -3.0, 60.0, 100.0, Huge),
         (Minus_Zero, Least, 1.0, 40.0, 90.0, Huge));
      With_Integers
        (Power, Power,
         (0.0, Minus_Zero, Small, 0.5, -1.0, 1.1, -2.0, 10.0, Huge),
         (-1024, -128, -127, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 127, 128, 1024));
   end Show_Arithmetic;
end Operations;
