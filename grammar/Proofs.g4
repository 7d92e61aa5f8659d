/* Proofs are read only to find where they end, so steps of every level form one list. */
parser grammar Proofs;

proof : ('PROOF' | 'OBVIOUS' | 'OMITTED' | 'BY' facts | step)* ;

// A DEFINE step is never the last, which tells its definitions from those of the module.
step
    : STEP ('DEFINE' definitions STEP)*
      ( 'QED'
      | 'SUFFICES'? (expr | sequent)
      | (STEP_CASE | 'HAVE' | 'WITNESS') exprs
      | 'TAKE' binders
      | 'PICK' binders ':' expr
      | ('USE' | 'HIDE') facts
      | instance
      )
    ;

facts : 'ONLY'? (factList ('DEF' factList)? | 'DEF' factList) ;

factList : fact (',' fact)* ;

fact : expr | 'MODULE' NAME ;

sequent : 'ASSUME' hypothesis (',' hypothesis)* 'PROVE' expr ;

hypothesis : expr | SEQUENT_LABEL? sequent | ('NEW' level? | level) declared ('\\in' expr)? ;

level : 'CONSTANT' | 'VARIABLE' | 'STATE' | 'ACTION' | 'TEMPORAL' ;
