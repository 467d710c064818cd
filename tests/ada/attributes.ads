--  Prints the attributes of a type without a range.

generic
   type T is digits <>;
procedure Attributes;
