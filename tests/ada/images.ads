package Images is
   --  A decimal that reads back as the same Long_Float, or "inf", "-inf" or "nan".
   function Image (X : Long_Float) return String;

   function Image (N : Long_Long_Integer) return String;
end Images;
