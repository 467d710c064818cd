with Ada.Long_Float_Text_IO;
with Ada.Strings.Fixed; use Ada.Strings, Ada.Strings.Fixed;
with Ada.Strings.Maps;

package body Images is
   function Image (X : Long_Float) return String is
      Text : String (1 .. 24);
   begin
      if not X'Valid then
         return (if X > 0.0 then "inf" elsif X < 0.0 then "-inf" else "nan");
      end if;
      Ada.Long_Float_Text_IO.Put (Text, X, Aft => 16, Exp => 2);
      declare
         E       : constant Positive := Index (Text, "E");
         Leading : constant String :=
           Trim (Text (1 .. E - 1), Maps.To_Set (" "), Maps.To_Set ("0"));
      begin
         return Leading
           & (if Leading (Leading'Last) = '.' then "0" else "")
           & (if Text (E .. Text'Last) = "E+0" then "" else Text (E .. Text'Last));
      end;
   end Image;

   function Image (N : Long_Long_Integer) return String is (Trim (N'Image, Left));
end Images;
