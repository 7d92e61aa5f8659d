---- MODULE Bank ----
EXTENDS Integers, Sequences, TLC
CONSTANT Clerks
(* --fair algorithm Bank
variables account = [balance |-> 2, open |-> TRUE], audits = 0;
define
  Solvent == account.balance >= 0
end define;
macro change(amount) begin
  await account.balance + amount \in 0..3;
  account.balance := account.balance + amount || account.open := TRUE;
end macro;
procedure Pay(amount = 0)
  variable fee = 0;
begin
  charge: change(-amount - fee);
  paid:   return;
end procedure;
process clerk \in Clerks
  variable left = 2;
begin
  work: while left > 0 do
          left := left - 1;
          either call Pay(1);
          or with sum \in {1, 2} do change(sum) end with;
          or skip;
          end either;
        end while;
end process;
process auditor = 0
begin
  audit:+ assert Solvent;
          audits := audits + 1;
          if audits < 2 then goto audit; elsif ~account.open then print account; end if;
end process;
end algorithm *)
====
