--  Prints the outcomes of operations on one type. Each result is assigned to an object of it.

generic
   type T is digits <>;
   Subject : String;
package Operations is
   procedure Show_Primitives;
   procedure Show_Conversions;
   procedure Show_Arithmetic;
end Operations;
