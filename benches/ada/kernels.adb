--  The kernels of src/kernels.rs, on the same data.
--  Usage: kernels f32|f64 Pid|Dot|Horner|Axpy ROUNDS. Prints the seconds taken, and a checksum.

with Ada.Command_Line; use Ada.Command_Line;
with Ada.Long_Float_Text_IO;
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;

procedure Kernels is
   type Kernel is (Pid, Dot, Horner, Axpy);

   generic
      type Real is digits <>;
   procedure Measure (Which : Kernel; Rounds : Positive);

   procedure Measure (Which : Kernel; Rounds : Positive) is
      type Vector is array (0 .. 1023) of Real;
      type Constants is array (0 .. 7) of Real;

      procedure Run (Xs, Ys : Vector; Result : in out Vector; Given : Constants);
      pragma Machine_Attribute (Run, "noipa");

      procedure Run (Xs, Ys : Vector; Result : in out Vector; Given : Constants) is
         C : constant Constants := Given;
         Position, Integral, Last_Error, Error, Command, Sum, X : Real := 0.0;
      begin
         case Which is
            when Pid =>
               for I in Vector'Range loop
                  Error := Xs (I) - Position;
                  Integral := Integral + Error * C (3);
                  Command := C (0) * Error + C (1) * Integral + C (2) * ((Error - Last_Error) / C (3));
                  Position := Position + (Command - Position) * C (3);
                  Last_Error := Error;
                  Result (I) := Command;
               end loop;
            when Dot =>
               for I in Vector'Range loop
                  Sum := Sum + Xs (I) * Ys (I);
               end loop;
               Result (0) := Sum;
            when Horner =>
               for I in Vector'Range loop
                  X := Xs (I);
                  Result (I) :=
                    ((((((X * C (7) + C (6)) * X + C (5)) * X + C (4)) * X + C (3)) * X + C (2)) * X + C (1)) * X
                    + C (0);
               end loop;
            when Axpy =>
               for I in Vector'Range loop
                  Result (I) := Xs (I) * C (0) + Ys (I);
               end loop;
         end case;
      end Run;

      Xs, Ys, Result : Vector := (others => 0.0);
      Checksum : Long_Float := 0.0;
      Start : Time;
   begin
      for I in Vector'Range loop
         Xs (I) := Real (I * 37 mod 1021) / 512.0 - 1.0;
         Ys (I) := Real (I * 101 mod 1021) / 512.0 - 1.0;
      end loop;
      Start := Clock;
      for Round in 1 .. Rounds loop
         Run (Xs, Ys, Result, (0.8, 0.3, 0.02, 0.05, 0.5, 0.25, 0.7, 0.1));
      end loop;
      Ada.Text_IO.Put_Line (Duration'Image (To_Duration (Clock - Start)));
      for Value of Result loop
         Checksum := Checksum + Long_Float (Value);
      end loop;
      Ada.Long_Float_Text_IO.Put (Checksum, Aft => 17);
   end Measure;

   procedure Measure_Single is new Measure (Float);
   procedure Measure_Double is new Measure (Long_Float);
begin
   if Argument (1) = "f32" then
      Measure_Single (Kernel'Value (Argument (2)), Positive'Value (Argument (3)));
   else
      Measure_Double (Kernel'Value (Argument (2)), Positive'Value (Argument (3)));
   end if;
end Kernels;
