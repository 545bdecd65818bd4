= Introduction

Social networks fall into communities, and this is often put down to homophily: like seeks like. Bhat, Krapivsky and
Redner [1] argue that no homophily is needed. In their models all agents are alike, and an agent with friends
introduces them to each other. We call their work "the paper". We know of no code for it, so we wrote our own from its
text, and asked which of its statements hold. Figures 1 to 14 here are numbered as in the paper. We then ask how much
of the real networks is explained by the groups to which their members are known to belong (@known).

The paper builds on the model of Davidsen, Ebel and Bornholdt [2], in which introductions give short paths and high
clustering. Jin, Girvan and Newman [3] had already found strong communities in a model in which people with mutual
friends meet more often, friendships decay, and each person can keep only so many. Bianconi and colleagues [4] showed
that closing triangles also gives communities in growing networks. Bhat, Krapivsky, Lambiotte and Redner [5] later
found a turn from sparse to dense in networks that grow by copying links. Like the paper, we find communities with the
Louvain method [6], and compare the model with the Facebook networks of Traud, Mucha and Porter [7].
