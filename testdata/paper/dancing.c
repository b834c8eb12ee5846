#include <stdlib.h>

_Bool __VERIFIER_nondet_bool(void);

struct node { struct node *L; struct node *R; };

int main(void)
{
  struct node list;
  list.L=0;
  list.R=0;

  struct node *x=&list;
  struct node *tail=&list;

  while(__VERIFIER_nondet_bool())
    {
      struct node *n=malloc(sizeof(struct node));
      if(n==0)
        break;

      n->L=tail;
      n->R=0;
      tail->R=n;

      if(__VERIFIER_nondet_bool())
        x=n;
    }
  return 0;
}
