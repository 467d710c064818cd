with Ada.Text_IO;
with Images; use Images;

procedure Attributes is
   procedure Show (Name, Value : String) is
   begin
      Ada.Text_IO.Put_Line
        ("digits " & Name & " " & Image (Long_Long_Integer'(T'Digits)) & " = " & Value);
   end Show;

   procedure Whole (Name : String; Value : Long_Long_Integer) is
   begin
      Show (Name, Image (Value));
   end Whole;

   procedure Real (Name : String; Value : Long_Float) is
   begin
      Show (Name, Image (Value));
   end Real;
begin
   Whole ("Size", T'Base'Size);
   Whole ("Digits", T'Digits);
   Whole ("Base'Digits", T'Base'Digits);
   Whole ("Machine_Radix", T'Machine_Radix);
   Whole ("Machine_Mantissa", T'Machine_Mantissa);
   Whole ("Machine_Emin", T'Machine_Emin);
   Whole ("Machine_Emax", T'Machine_Emax);
   Whole ("Model_Mantissa", T'Model_Mantissa);
   Whole ("Model_Emin", T'Model_Emin);
   Real ("Model_Epsilon", T'Model_Epsilon);
   Real ("Model_Small", T'Model_Small);
   Real ("Safe_First", T'Safe_First);
   Real ("Safe_Last", T'Safe_Last);
   Real ("First", Long_Float (T'First));
   Real ("Last", Long_Float (T'Last));
   Show ("Machine_Overflows", T'Machine_Overflows'Image);
   Show ("Machine_Rounds", T'Machine_Rounds'Image);
   Show ("Denorm", T'Denorm'Image);
   Show ("Signed_Zeros", T'Signed_Zeros'Image);

   --  GNAT keeps these from Ada 83.
   Whole ("Mantissa", T'Mantissa);
   Whole ("Emax", T'Emax);
   Real ("Epsilon", T'Epsilon);
   Real ("Small", T'Small);
   Real ("Large", T'Large);
end Attributes;
