--  Prints what this compiler does, one case a line: "subject operation operands = outcome".

with Ada.Text_IO; use Ada.Text_IO;
with Attributes;
with Operations;

procedure Observe is
   generic
      type T is digits <>;
      Declaration : String;
   package Representation is
   end Representation;

   package body Representation is
   begin
      Put_Line (Declaration & " size =" & Integer'Image (T'Base'Size));
   end Representation;

   type D1 is digits 1;
   type D2 is digits 2;
   type D3 is digits 3;
   type D4 is digits 4;
   type D5 is digits 5;
   type D6 is digits 6;
   type D7 is digits 7;
   type D8 is digits 8;
   type D9 is digits 9;
   type D10 is digits 10;
   type D11 is digits 11;
   type D12 is digits 12;
   type D13 is digits 13;
   type D14 is digits 14;
   type D15 is digits 15;

   procedure Show_D1 is new Attributes (D1);
   procedure Show_D2 is new Attributes (D2);
   procedure Show_D3 is new Attributes (D3);
   procedure Show_D4 is new Attributes (D4);
   procedure Show_D5 is new Attributes (D5);
   procedure Show_D6 is new Attributes (D6);
   procedure Show_D7 is new Attributes (D7);
   procedure Show_D8 is new Attributes (D8);
   procedure Show_D9 is new Attributes (D9);
   procedure Show_D10 is new Attributes (D10);
   procedure Show_D11 is new Attributes (D11);
   procedure Show_D12 is new Attributes (D12);
   procedure Show_D13 is new Attributes (D13);
   procedure Show_D14 is new Attributes (D14);
   procedure Show_D15 is new Attributes (D15);

   type Narrow is digits 6 range -1.0 .. 1.0;
   type Large is digits 6 range 0.0 .. 1.0E38;
   type Full is digits 6 range -16#0.FFFF_FF#E32 .. 16#0.FFFF_FF#E32;
   type Barely_Over is digits 6 range 0.0 .. 3.402_823_5E38;
   type Over is digits 6 range 0.0 .. 3.5E38;
   type Under is digits 1 range -1.0E39 .. 0.0;
   pragma Warnings (Off, "*underflows*");
   type Tiny is digits 6 range 0.0 .. 1.0E-60;
   pragma Warnings (On, "*underflows*");
   type Precise is digits 7 range -1.0 .. 1.0;

   package Show_Narrow is new Representation (Narrow, "Narrow");
   package Show_Large is new Representation (Large, "Large");
   package Show_Full is new Representation (Full, "Full");
   package Show_Barely_Over is new Representation (Barely_Over, "BarelyOver");
   package Show_Over is new Representation (Over, "Over");
   package Show_Under is new Representation (Under, "Under");
   package Show_Tiny is new Representation (Tiny, "Tiny");
   package Show_Precise is new Representation (Precise, "Precise");

   type Percent is digits 6 range 0.0 .. 100.0;

   package Single is new Operations (D6, "single");
   package Double is new Operations (D15, "double");
   package Ranged is new Operations (Percent, "percent");
begin
   Show_D1;
   Show_D2;
   Show_D3;
   Show_D4;
   Show_D5;
   Show_D6;
   Show_D7;
   Show_D8;
   Show_D9;
   Show_D10;
   Show_D11;
   Show_D12;
   Show_D13;
   Show_D14;
   Show_D15;

   Single.Show_Primitives;
   Double.Show_Primitives;
   Single.Show_Conversions;
   Double.Show_Conversions;
   Single.Show_Arithmetic;
   Double.Show_Arithmetic;
   Ranged.Show_Arithmetic;
end Observe;
